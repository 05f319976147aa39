import { spaceTimePlane } from '../../engine/field-figures';
import type { CurvesFigure, FieldFigure, Figure, Frames, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import type { RealFormula } from '../../formula/formula';
import { uniformGrid } from '../../numerics/grid';
import { interpolate } from '../../numerics/interpolation';
import { concatenate, difference, largestModulus } from '../../numerics/vector';
import type { Memory } from './memory';
import type { Values } from './parameters';
import type { Evolution } from './scheme';

const CURVE_INTERVALS = 160;
/** Up to this many nodes are drawn as points. */
const MOST_MARKED_NODES = 51;

const framesOf = ({ times }: Evolution): Frames => ({ label: 't', values: Float64Array.from(times) });

function profileFigure({ length }: Values, evolution: Evolution, exact?: RealFormula): CurvesFigure {
  const { nodes, times, profiles } = evolution;
  const draw = nodes.length <= MOST_MARKED_NODES ? 'both' : 'line';
  const series: Series[] = [
    { label: 'Initial', role: 'guide', x: nodes, y: profiles[0] },
    { label: 'Computed', role: 'result', x: nodes, y: concatenate(profiles), draw },
  ];
  if (exact) {
    const x = uniformGrid(0, length, CURVE_INTERVALS);
    series.push({ label: 'Exact', role: 'truth', x, y: concatenate(times.map((t) => exact.over(x, t))) });
  }
  return {
    kind: 'curves',
    id: 'profile',
    title: 'Profile',
    caption: 'The solution beside the profile that it started from; play it to see how it got there.',
    x: { label: 'x' },
    y: { label: 'u(x, t)' },
    series,
    frames: framesOf(evolution),
  };
}

function orderFigure({ nodes }: Evolution, { lowestOrder, highestOrder, meanOrder }: Memory): CurvesFigure {
  const highest = largestModulus(highestOrder);
  return {
    kind: 'curves',
    id: 'orders',
    title: 'Orders at each place',
    caption: `Low orders remember longest. The highest, ${formatNumber(highest)}, guarantees a smooth solution a rate of ${formatNumber(2 - highest)} in the time step.`,
    x: { label: 'x' },
    y: { label: 'Order θ', range: [0, 1] },
    series: [
      { label: 'Range', role: 'result', x: nodes, y: highestOrder, lower: lowestOrder },
      { label: 'Weighted mean', role: 'result', x: nodes, y: meanOrder },
    ],
  };
}

function errorFigure({ nodes, times, profiles }: Evolution, exact: RealFormula): CurvesFigure {
  const last = times.length - 1;
  return {
    kind: 'curves',
    id: 'error',
    title: 'Signed error',
    caption: `Computed minus exact at t = ${formatNumber(times[last])}; the time and space errors can cancel.`,
    x: { label: 'x' },
    y: { label: 'Error' },
    series: [
      { label: 'Error', role: 'error', x: nodes, y: difference(profiles[last], exact.over(nodes, times[last])) },
    ],
    guides: [{ axis: 'y', at: 0 }],
  };
}

function fieldFigure({ nodes, times, profiles }: Evolution): FieldFigure {
  return {
    ...spaceTimePlane(nodes, Float64Array.from(times)),
    id: 'field',
    title: 'Space and time',
    caption: 'The whole solution, with time running upwards.',

    z: { label: 'u' },
    values: concatenate(profiles),
    draw: 'heatmap',
  };
}

function probeFigure({ probeX }: Values, { nodes, times, profiles }: Evolution, exact?: RealFormula): CurvesFigure {
  const x = Float64Array.from(times);
  const y = Float64Array.from(profiles, (profile) => interpolate(nodes, profile, probeX));
  const series: Series[] = [{ label: 'Computed', role: 'result', x, y }];
  if (exact) series.push({ label: 'Exact', role: 'truth', x, y: exact.over(probeX, x) });
  return {
    kind: 'curves',
    id: 'probe',
    title: 'At the probe',
    caption: `The history of the solution at x = ${formatNumber(probeX)}.`,
    x: { label: 't' },
    y: { label: 'u' },
    series,
  };
}

export function drawFigures(values: Values, evolution: Evolution, memory: Memory, exact?: RealFormula): Figure[] {
  return [
    profileFigure(values, evolution, exact),
    orderFigure(evolution, memory),
    ...(exact ? [errorFigure(evolution, exact)] : []),
    fieldFigure(evolution),
    probeFigure(values, evolution, exact),
  ];
}
