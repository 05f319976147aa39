import { errorField, spacePlane } from '../../engine/field-figures';
import type { CurvesFigure, FieldFigure, Figure, Frames, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { curve } from '../../engine/spectral/space-time-figures';
import type { ComplexFormula } from '../../formula/formula';
import { complexDifference, moduli, type ComplexArray } from '../../numerics/complex';
import { uniformGrid } from '../../numerics/grid';
import { largestModulus } from '../../numerics/vector';
import { growthRates } from './modes';
import type { Values } from './parameters';
import { levelNorms, sampleWave, type Wave } from './wave';

const FIELD_INTERVALS = 40;
const CURVE_INTERVALS = 120;
const FRAME_INTERVALS = 25;

function fieldFigures(values: Values, wave: Wave, frames: Frames, exact?: ComplexFormula): FieldFigure[] {
  const x = uniformGrid(values.xMin, values.xMax, FIELD_INTERVALS);
  const y = uniformGrid(values.yMin, values.yMax, FIELD_INTERVALS);
  const computed = sampleWave(wave, x, y, frames.values);
  const box = { ...spacePlane(x, y), square: true, frames };
  const solution: FieldFigure = {
    ...box,
    id: 'solution',
    title: 'Wave function',
    caption: 'One polynomial in x, y and t, found all at once; play it through time.',
    z: { label: 'U' },
    values: computed.re,
    imag: computed.im,
    draw: 'surface',
    contours: true,
  };
  if (!exact) return [solution];
  const error = complexDifference(computed, exact.grid(x, y, frames.values));
  const caption = 'Computed minus exact, between the nodes as well as on them.';
  return [solution, errorField(box, error, caption)];
}

function sliceFigure({ xMin, xMax, probeY }: Values, wave: Wave, frames: Frames, exact?: ComplexFormula): CurvesFigure {
  const x = uniformGrid(xMin, xMax, CURVE_INTERVALS);
  const y = Float64Array.of(probeY);
  const computed = curve('Computed', 'result', x, sampleWave(wave, x, y, frames.values));
  return {
    kind: 'curves',
    id: 'slice',
    title: 'Slice',
    caption: `The wave along the line y = ${formatNumber(probeY)}.`,
    x: { label: 'x' },
    y: { label: 'U' },
    series: exact ? [computed, curve('Exact', 'truth', x, exact.grid(x, y, frames.values))] : [computed],
    frames,
  };
}

function massesAt(wave: Wave, t: Float64Array): Float64Array {
  const [, y, x] = wave.axes;
  return levelNorms(wave.axes, sampleWave(wave, x.nodes, y.nodes, t));
}

/** Opens on the last frame that has half the peak mass, since a wave that has died away looks like an empty plot. */
function timeFrames({ T }: Values, wave: Wave): Frames {
  const times = uniformGrid(0, T, FRAME_INTERVALS);
  const masses = massesAt(wave, times);
  const half = largestModulus(masses) / 2;
  return {
    label: 't',
    values: times,
    start: Math.max(
      0,
      masses.findLastIndex((mass) => mass >= half),
    ),
  };
}

function massFigure({ T }: Values, wave: Wave): CurvesFigure {
  const t = uniformGrid(0, T, CURVE_INTERVALS);
  const mass = massesAt(wave, t);
  return {
    kind: 'curves',
    id: 'mass',
    title: 'Mass',
    caption: 'A free wave keeps this norm at α = 1 with Riesz.',
    x: { label: 't' },
    // From zero, so that a conserved mass looks flat.
    y: { label: '‖U‖', range: [0, 1.1 * Math.max(...mass.filter(Number.isFinite), 0) || 1] },
    series: [curve('Computed', 'result', t, { re: mass })],
  };
}

function modesFigure(rates: ComplexArray, alpha: number): CurvesFigure {
  const growth = growthRates(rates, alpha);
  const sizes = moduli(rates);
  const angles = rates.re.map((re, k) => (Math.abs(Math.atan2(rates.im[k], re)) * 180) / Math.PI);
  const points = (label: string, role: Series['role'], growing: boolean): Series => {
    const belongs = (_: number, k: number): boolean => growth[k] > 0 === growing;
    return { label, role, draw: 'points', x: sizes.filter(belongs), y: angles.filter(belongs) };
  };
  return {
    kind: 'curves',
    id: 'modes',
    title: 'Stability of the modes',
    caption: 'Each point is an eigenvalue ζ of iκ(S_{x} + S_{y}); those in the shaded band grow exponentially.',
    x: { label: '|ζ|', scale: 'log' },
    y: { label: '|arg ζ| in degrees', range: [0, 180] },
    series: [points('Bounded', 'result', false), points('Growing', 'error', true)],
    guides: [{ axis: 'y', at: 0, to: 90 * alpha, role: 'error' }],
  };
}

export function figures(values: Values, wave: Wave, rates: ComplexArray, exact?: ComplexFormula): Figure[] {
  const frames = timeFrames(values, wave);
  const [solution, ...error] = fieldFigures(values, wave, frames, exact);
  const slice = sliceFigure(values, wave, frames, exact);
  return [solution, slice, ...error, massFigure(values, wave), modesFigure(rates, values.alpha)];
}
