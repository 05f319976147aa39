import type { CurvesFigure, FieldFigure, Series } from '../../engine/figure';
import { snapshotOriginFigure } from '../../engine/inverse/origin-figure';
import { reconstructionFigure } from '../../engine/inverse/profiles';
import type { RealFormula } from '../../formula/formula';
import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { difference, norm } from '../../numerics/vector';
import type { Target } from './measures';
import { METHODS, type Method } from './parameters';
import type { Problem } from './problem';

/** What one method gave. One that failed has no field. */
export interface Answer {
  method: Method;
  field?: Matrix;
}

/** The method in use is the result, and the other one stands by for comparison. */
export function methodStyle(method: Method, chosen: Method): Pick<Series, 'label' | 'role' | 'dash'> {
  return { label: METHODS[method], role: method === chosen ? 'result' : 'reference', dash: 'solid' };
}

export function profileFigure(target: Target, chosen: Answer, other: Answer): CurvesFigure {
  const x = target.nodes;
  const curves = [other, chosen].map(({ method, field }) => ({
    ...methodStyle(method, chosen.method),
    x,
    y: field ? matrixRow(field, target.level) : x.map(() => NaN),
  }));
  const figure = reconstructionFigure(target, curves[1].y);
  return {
    ...figure,
    caption: `The earlier profile, as both methods recover it from the noisy final one${target.truth ? ', against the truth' : ''}.`,
    series: [curves[0], ...figure.series.filter(({ role }) => role === 'truth'), curves[1]],
  };
}

/** It may be infinite at some time that is not the one sought, which then leaves a gap. */
export function exactField(exact: RealFormula, { nodes, times }: Problem): Matrix {
  const field = createMatrix(times.length, nodes.length);
  times.forEach((t, j) => matrixRow(field, j).set(exact.over(nodes, t)));
  return field;
}

export function surfaceFigure({ nodes, times }: Problem, field: Matrix, origin: 'exact' | 'recovered'): FieldFigure {
  return snapshotOriginFigure(field, {
    story: `The ${origin} solution.`,
    x: { label: 'x', values: nodes },
    times,
    draw: 'surface',
  });
}

export function errorInTimeFigure({ times }: Problem, exact: Matrix, level: number, answers: Answer[]): CurvesFigure {
  const error = (field: Matrix, j: number): number =>
    norm(difference(matrixRow(field, j), matrixRow(exact, j))) / norm(matrixRow(exact, j));
  return {
    kind: 'curves',
    id: 'error-time',
    title: 'Error against time',
    caption: 'One solve gives every time. The proven bound weakens on the way back, and says nothing at t = 0.',
    x: { label: 't' },
    y: { label: 'Relative error', scale: 'log' },
    series: answers.map(({ method, field }) => ({
      ...methodStyle(method, answers[0].method),
      x: times,
      y: times.map((_, j) => (field ? error(field, j) : NaN)),
      picks: times,
    })),
    guides: [{ axis: 'x', at: times[level], label: 'Sought' }],
    pick: 'probeT',
  };
}

export function filterFigure({ propagator: { symbol }, nodes }: Problem, T: number, mu: number): CurvesFigure {
  const x = symbol.re.map((_, m) => (-Math.PI * m) / nodes[0]);
  const y = symbol.re.map((rate) => 1 / (1 + mu * Math.exp(T * rate)));
  return {
    kind: 'curves',
    id: 'filter',
    title: 'The filter',
    caption: 'The share of each wave in the data that is kept. The filtered method cuts the right side by as much.',
    x: { label: 'Wave number ξ' },
    y: { label: 'F', range: [-0.05, 1.05] },
    series: [{ label: 'F', role: 'result', draw: 'both', unlisted: true, x, y }],
  };
}
