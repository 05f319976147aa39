import type { CurvesFigure, Figure, Series } from '../../engine/figure';
import type { Context } from '../../engine/solver';
import { l1Weights } from '../../numerics/fractional/l1-weights';
import { adamsWeights, quadraticWeights } from '../../numerics/fractional/scheme-weights';
import { gradedGrid, uniformGrid } from '../../numerics/grid';
import { gamma } from '../../numerics/special/gamma';
import { largestModulus, scaled } from '../../numerics/vector';
import type { Method, Values } from './parameters';
import type { Trajectory } from './trajectory';

/** Up to this many steps, the nodes are drawn as points. */
const MOST_MARKED_STEPS = 64;
const EXACT_INTERVALS = 300;
const LAGS = 16;

const KERNELS: Record<Method, { caption: string; weights: (alpha: number) => Float64Array }> = {
  quadratic: {
    caption: 'The weight of the increment m steps back; the one at m = 1 is negative for α above 0.68.',
    weights: (alpha) => quadraticWeights(alpha, LAGS + 1).combined,
  },
  l1: {
    caption: 'The weight of the increment m steps back fades only like m^{−α}.',
    weights: (alpha) => l1Weights(alpha, 1, LAGS + 1),
  },
  adams: {
    caption: 'The corrector’s weight on the value of f from m steps back fades only like m^{α−1}.',
    weights: (alpha) => scaled(adamsWeights(alpha, LAGS).corrector, 1 / gamma(alpha + 2)),
  },
};

function drawing({ nt }: Values): Series['draw'] {
  return nt <= MOST_MARKED_STEPS ? 'both' : 'line';
}

function exactCurve({ T, exact }: Values, context: Context): Series[] {
  if (exact === '') return [];
  const x = gradedGrid(0, T, EXACT_INTERVALS, 2);
  return [{ label: 'Exact', role: 'truth', x, y: context.formula('exact').over(x) }];
}

function solutionFigure(values: Values, { times, u }: Trajectory, context: Context): CurvesFigure {
  const computed: Series = {
    label: 'Computed',
    role: 'result',
    draw: drawing(values),
    x: times.subarray(0, u.length),
    y: u,
  };
  return {
    kind: 'curves',
    id: 'solution',
    title: 'The solution',
    caption: 'The computed solution, with the exact one where it is known.',
    x: { label: 't' },
    y: { label: 'u' },
    series: [computed, ...exactCurve(values, context)],
    guides: values.probeT < values.T ? [{ axis: 'x', at: values.probeT, label: 'probe' }] : [],
  };
}

function errorFigures(values: Values, { times, u, errors }: Trajectory): CurvesFigure[] {
  if (!errors) return [];
  return [
    {
      kind: 'curves',
      id: 'error',
      title: 'Error along the way',
      caption: 'A smooth solution gathers error as it goes, while a rough start puts the worst error first.',
      x: { label: 't' },
      y: { label: '|Error|', scale: largestModulus(errors) > 0 ? 'log' : 'linear', switchable: true },
      series: [{ label: 'Error', role: 'error', draw: drawing(values), x: times.subarray(1, u.length), y: errors }],
    },
  ];
}

function weightFigure({ method, alpha }: Values): CurvesFigure {
  const { caption, weights } = KERNELS[method];
  return {
    kind: 'curves',
    id: 'weights',
    title: 'The memory of the scheme',
    caption,
    x: { label: 'Lag m' },
    y: { label: 'Weight w_{m}' },
    series: [{ label: 'Weights', role: 'result', draw: 'both', x: uniformGrid(0, LAGS, LAGS), y: weights(alpha) }],
    guides: [{ axis: 'y', at: 0 }],
  };
}

function derivativeFigure({ times, u }: Trajectory, context: Context): CurvesFigure {
  const x = times.subarray(0, u.length);
  return {
    kind: 'curves',
    id: 'derivative',
    title: 'The fractional derivative',
    caption: 'The right-hand side along the solution, which must be smooth for the Adams method to reach its order.',
    x: { label: 't' },
    y: { label: 'D^{α}u' },
    series: [{ label: 'f(t, u)', role: 'result', x, y: context.formula('f').over(x, u) }],
  };
}

export function figures(values: Values, trajectory: Trajectory, context: Context): Figure[] {
  return [
    solutionFigure(values, trajectory, context),
    ...errorFigures(values, trajectory),
    weightFigure(values),
    derivativeFigure(trajectory, context),
  ];
}
