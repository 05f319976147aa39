import type { CurvesFigure, FieldFigure } from '../../engine/figure';
import { originFigure } from '../../engine/inverse/origin-figure';
import { reconstructionFigure, type Profile } from '../../engine/inverse/profiles';
import { keptSteps } from '../../numerics/kept-steps';
import { createMatrix, matrixRow } from '../../numerics/linear/matrix';
import { cosineSynthesis2d } from '../../numerics/transforms/cosine-rows';
import { addScaled } from '../../numerics/vector';
import type { Visibility } from './linearisation';
import { forEachMode, type Model } from './model';
import { COLUMNS } from './parameters';

const FRAMES = 30;

const SINGULAR_VALUES = 8;
/** They are roots of eigenvalues, so those below about this fraction of the first are rounding. */
const RESOLVED = 1e-7;

export function weightFigure(unknown: Profile, weight: Float64Array, prior: Float64Array): CurvesFigure {
  return reconstructionFigure(unknown, weight, [{ label: 'First guess', role: 'guide', x: unknown.nodes, y: prior }]);
}

/** It holds the noisy data exactly, since it is exported as the sample table of measurements. */
export function dataFigure({ nodes, times }: Model, values: Float64Array): FieldFigure {
  return {
    kind: 'field',
    id: 'data',
    title: 'Data on the top edge',
    caption: 'The noisy record of the sensors on y = 1, which is all that the inversion sees.',
    x: { label: COLUMNS[0], values: nodes },
    y: { label: COLUMNS[1], values: times },
    z: { label: COLUMNS[2] },
    values,
    draw: 'heatmap',
  };
}

/** The frames crowd towards t = 0, where a relaxation is fastest. It opens on the one in which u varies most. */
export function solutionFigure(model: Model, weight: Float64Array, origin: 'true' | 'recovered'): FieldFigure {
  const { nodes, times, initial } = model;
  const levels = [...keptSteps(times.length, FRAMES, 2)];
  const field = createMatrix(levels.length, initial.length);
  forEachMode(model, weight, (index, w) =>
    levels.forEach((level, frame) => (field.data[frame * field.columns + index] = level && w[level - 1])),
  );
  const spreads = levels.map((_, frame) => {
    const row = matrixRow(field, frame);
    row.set(cosineSynthesis2d(row, nodes.length));
    addScaled(row, 1, initial);
    return Math.max(...row) - Math.min(...row);
  });
  return originFigure({
    caption: `The solution with the ${origin} weight. Only the edge y = 1 is measured.`,
    x: { label: 'x', values: nodes },
    y: { label: 'y', values: nodes },

    values: field.data,
    draw: 'surface',
    square: true,
    points: { label: 'Sensors', x: nodes, y: nodes.map(() => 1) },
    frames: {
      label: 't',
      values: Float64Array.from(levels, (level) => level && times[level - 1]),
      start: Math.max(0, spreads.indexOf(Math.max(...spreads))),
    },
  });
}

export function shapesFigure({ nodes: x, axes }: Profile, { shapes }: Visibility): CurvesFigure {
  return {
    kind: 'curves',
    id: 'singular-vectors',
    title: 'Shapes that the data see',
    caption: 'The first singular vectors at the first guess. The search can add little else to that guess.',
    x: { label: axes[0] },
    y: { label: 'Singular vector' },
    series: shapes.map((y, k) => ({ label: `v_{${k + 1}}`, role: 'result', colour: k, x, y })),
  };
}

export function singularValuesFigure({ values }: Visibility, penalty: number): CurvesFigure {
  const y = values.slice(0, SINGULAR_VALUES).filter((value) => value >= RESOLVED * values[0]);
  return {
    kind: 'curves',
    id: 'singular-values',
    title: 'Singular values',
    caption: 'How well the data see each shape, at the first guess. The penalty suppresses those below √ε.',
    x: { label: 'Index' },
    y: { label: 'Singular value', scale: 'log' },
    series: [{ label: 'Singular value', role: 'result', draw: 'both', unlisted: true, x: y.map((_, k) => k + 1), y }],
    guides: penalty > 0 ? [{ axis: 'y', at: Math.sqrt(penalty), label: '√ε' }] : [],
  };
}
