import type { CurvesFigure, FieldFigure, Figure, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { logarithmicGrid, uniformGrid } from '../../numerics/grid';
import { reciprocalGamma } from '../../numerics/special/gamma';
import { dot, largestModulus } from '../../numerics/vector';
import type { Values } from './parameters';
import { ModeSeries } from './series';
import { gradedTimes, onsetTime } from './time-levels';

const PROFILE_INTERVALS = 256;
/** The surface of a domain no longer than this needs only half as many. */
const SHORT_DOMAIN = 1.5;
const SURFACE_LEVELS = 90;
const FRAMES = 48;
const DECAY_POINTS = 140;
/** The decay is followed to this multiple of T, to reach its tail, and less far as it turns into an oscillation. */
const TAIL_REACH = 100;
const DECAY_DEPTH = 1e-5;

interface Solutions {
  fractional: ModeSeries;
  classical: ModeSeries;
  onset: number;
}

function compared(
  x: Float64Array,
  { fractional, classical }: Solutions,
  read: (series: ModeSeries) => Float64Array,
): Series[] {
  return [
    { label: 'Fractional', role: 'result', x, y: read(fractional) },
    { label: 'Classical', role: 'reference', dash: 'dash', x, y: read(classical) },
  ];
}

function profiles({ length }: Values, solutions: Solutions, times: Float64Array): Series[] {
  return compared(uniformGrid(0, length, PROFILE_INTERVALS), solutions, (series) =>
    series.profiles(times, PROFILE_INTERVALS),
  );
}

function surface({ length, T }: Values, { fractional, onset }: Solutions): FieldFigure {
  const intervals = length > SHORT_DOMAIN ? PROFILE_INTERVALS : PROFILE_INTERVALS / 2;
  const times = gradedTimes(onset, T, SURFACE_LEVELS);
  return {
    kind: 'field',
    id: 'surface',
    title: 'The solution u(x, t)',
    caption: 'The initial profile spreads under a spectral power of the Laplacian, with time on a logarithmic axis.',
    x: { label: 'x', values: uniformGrid(0, length, intervals) },
    y: { label: 't', scale: 'log', values: times },
    z: { label: 'u' },
    values: fractional.profiles(times, intervals),
    draw: 'surface',
  };
}

function profile(values: Values, solutions: Solutions): CurvesFigure {
  return {
    kind: 'curves',
    id: 'profile',
    title: `Profile at t = ${formatNumber(values.probeT)}`,
    caption: 'The solution at the probe time, beside classical diffusion (α = 1, β = 2).',
    x: { label: 'x' },
    y: { label: 'u' },
    series: profiles(values, solutions, Float64Array.of(values.probeT)),
    guides: [{ axis: 'x', at: values.probeX, label: 'probe' }],
  };
}

function playback(values: Values, solutions: Solutions): CurvesFigure {
  const { T, probeT } = values;
  const times = Float64Array.from(new Set([0, probeT, ...gradedTimes(solutions.onset, T, FRAMES)])).sort();
  return {
    kind: 'curves',
    id: 'playback',
    title: 'The profile in motion',
    caption: 'Both profiles from t = 0 on one scale, with the early times in slow motion.',
    x: { label: 'x' },
    y: { label: 'u' },
    series: profiles(values, solutions, times),
    frames: { label: 't', values: times, start: times.indexOf(probeT) },
  };
}

/** u ~ t^(−α) Σ c_n φ_n(x)/(λ_n Γ(1 − α)), where everything drains away and the decay is not exponential. */
function powerLaw({ alpha, boundary, probeX }: Values, series: ModeSeries, times: Float64Array): Series[] {
  const { initial, source } = series.data;
  if (boundary === 'neumann' || largestModulus(source) > 0 || Number.isInteger(alpha)) return [];
  const weights = initial.map((coefficient, n) => coefficient / series.rates[n]);
  const size = Math.abs(dot(weights, series.shapes(probeX)) * reciprocalGamma(1 - alpha));
  return [{ label: 't^{−α}', role: 'guide', dash: 'dot', x: times, y: times.map((t) => size * t ** -alpha) }];
}

function decay(values: Values, solutions: Solutions): CurvesFigure {
  const { alpha, T, probeX, probeT } = values;
  const end = Math.max(probeT, T * TAIL_REACH ** Math.min(1, 2 - alpha));
  const times = logarithmicGrid(solutions.onset, end, DECAY_POINTS);
  const curves = compared(times, solutions, (series) => series.history(probeX, times).map(Math.abs));
  const peak = Math.max(...curves.map(({ y }) => largestModulus(y)));
  return {
    kind: 'curves',
    id: 'decay',
    title: `Decay at x = ${formatNumber(probeX)}`,
    caption: 'On these axes a power law is a straight line, while exponential decay plunges.',
    x: { label: 't', scale: 'log' },
    y: peak > 0 ? { label: '|u|', scale: 'log', range: [DECAY_DEPTH * peak, 2 * peak] } : { label: '|u|' },
    series: [...curves, ...powerLaw(values, solutions.fractional, times)],
    guides: probeT >= solutions.onset ? [{ axis: 'x', at: probeT, label: 'probe' }] : [],
  };
}

export function figures(values: Values, fractional: ModeSeries): Figure[] {
  const classical = new ModeSeries({ ...values, alpha: 1, beta: 2 }, fractional.data);
  const solutions = { fractional, classical, onset: onsetTime(values, fractional) };
  return [surface, profile, decay, playback].map((draw) => draw(values, solutions));
}
