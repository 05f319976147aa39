import type { CurvesFigure, Figure, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { gradedGrid, midpointGrid, uniformGrid } from '../../numerics/grid';
import { Random } from '../../numerics/random';
import { gamma } from '../../numerics/special/gamma';
import { logLogSlope, mean, median } from '../../numerics/statistics';
import { dot, scaled } from '../../numerics/vector';
import { widthOf, type Crowd } from './crowd';
import { limitDensity } from './density';
import type { Values } from './parameters';
import { Walk } from './walk';

const PATHS = 6;
const PATH_TIMES = uniformGrid(0, 1, 600);
/** Odd, so that the walkers who have not moved share the middle bin. */
const BINS = 61;
/** Half the histogram's span, in natural widths. */
const REACH = 7;
const HALF_CURVE = gradedGrid(0, REACH, 48, 1.5);
/** The Gaussian is cut off here, or it would squash a logarithmic axis. */
const FAINTEST = 1e-5;

function pathFigure(values: Values): CurvesFigure {
  const x = scaled(PATH_TIMES, values.T);
  const series = Array.from({ length: PATHS }, (_, index): Series => {
    const positions = new Float64Array(x.length);
    // A stream each keeps a path recognisable while an order is dragged.
    new Walk(values, new Random(values.seed, index + 1)).trace(PATH_TIMES, positions);
    const y = scaled(positions, widthOf(values));
    return { label: `Walker ${index + 1}`, role: 'result', colour: index, draw: 'steps', unlisted: true, x, y };
  });
  return {
    kind: 'curves',
    id: 'paths',
    title: 'Six walkers',
    caption: 'Flat stretches are rests, which grow as α falls, and cliffs are jumps, which grow as β falls.',
    x: { label: 't' },
    y: { label: 'x' },
    series,
  };
}

/** Walkers beyond the span count towards the total, so the bars estimate the density itself. */
function histogram(positions: Float64Array, reach: number): Series {
  const binWidth = (2 * reach) / BINS;
  const y = new Float64Array(BINS);
  for (const position of positions) {
    const bin = Math.floor((position + reach) / binWidth);
    if (bin >= 0 && bin < BINS) y[bin] += 1 / (positions.length * binWidth);
  }
  return { label: 'Walkers', role: 'data', draw: 'bars', x: midpointGrid(-reach, reach, BINS), y };
}

/** An even density, given on HALF_CURVE in natural units. */
function mirrored(half: Float64Array, width: number): Pick<Series, 'x' | 'y'> {
  const whole = (right: Float64Array, sign: number): number[] => [
    ...scaled(right.subarray(1), sign).reverse(),
    ...right,
  ];
  return { x: scaled(whole(HALF_CURVE, -1), width), y: scaled(whole(half, 1), 1 / width) };
}

function densityFigure(values: Values, { snapshots }: Crowd): CurvesFigure {
  const { alpha, beta, probeX } = values;
  const width = widthOf(values);
  const variance = 2 / gamma(1 + alpha);
  const gaussian = HALF_CURVE.map((x) => Math.exp((-x * x) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance));
  return {
    kind: 'curves',
    id: 'density',
    title: 'The crowd at the final time',
    caption:
      'The histogram follows the solution of the fractional equation, which is Gaussian only for α = 1 and β = 2.',
    x: { label: 'x' },
    y: { label: 'Density', switchable: true },
    series: [
      histogram(snapshots[snapshots.length - 1], REACH * width),
      { label: 'Limit', role: 'result', ...mirrored(limitDensity(alpha, beta, HALF_CURVE), width) },
      {
        label: 'Gaussian',
        role: 'reference',
        dash: 'dash',
        ...mirrored(
          gaussian.map((u) => (u < FAINTEST ? NaN : u)),
          width,
        ),
      },
    ],
    guides: Math.abs(probeX) <= REACH * width ? [{ axis: 'x', at: probeX, label: 'probe' }] : [],
  };
}

/** The least-squares power law, if at least two of the points can be shown. */
function fittedLine(x: Float64Array, y: Float64Array): Series[] {
  const slope = logLogSlope(x, y);
  if (!Number.isFinite(slope)) return [];
  const offset = mean(y.map((value, k) => Math.log(value) - slope * Math.log(x[k])).filter(Number.isFinite));
  return [
    { label: `Slope ${formatNumber(slope, 2)}`, role: 'result', x, y: x.map((t) => Math.exp(offset) * t ** slope) },
  ];
}

function spreadFigure({ alpha, beta, T }: Values, { times, snapshots }: Crowd): CurvesFigure {
  const hasVariance = beta === 2;
  const x = scaled(times, T);
  const y = Float64Array.from(snapshots, (at) => (hasVariance ? dot(at, at) / at.length : median(at.map(Math.abs))));
  return {
    kind: 'curves',
    id: 'spread',
    title: 'How fast it spreads',
    caption: hasVariance
      ? `The mean square should grow with slope α = ${formatNumber(alpha)}.`
      : `The variance is infinite, but the median distance should approach slope α/β = ${formatNumber(alpha / beta, 2)}.`,
    x: { label: 't', scale: 'log' },
    y: { label: hasVariance ? 'Mean of x^{2}' : 'Median of |x|', scale: 'log' },
    series: [{ label: 'Walkers', role: 'data', x, y }, ...fittedLine(x, y)],
  };
}

export function figures(values: Values, crowd: Crowd): Figure[] {
  return [pathFigure(values), densityFigure(values, crowd), spreadFigure(values, crowd)];
}
