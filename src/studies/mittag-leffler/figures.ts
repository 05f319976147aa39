import type { CurvesFigure, Series } from '../../engine/figure';
import { gradedGrid, logarithmicGrid } from '../../numerics/grid';
import { findRoot } from '../../numerics/roots';
import { gamma, reciprocalGamma } from '../../numerics/special/gamma';
import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import { largestModulus } from '../../numerics/vector';
import type { Values } from './parameters';

type Curve = (t: number) => number;

/** Crowded towards 0, where the curve falls like t^α. */
const LINEAR_TIMES = gradedGrid(0, 15, 360, 3);
const LOGARITHMIC_TIMES = logarithmicGrid(1e-3, 1e3, 720);
const SMALLEST_SHOWN = 1e-7;
const CURVE_LABEL = 'E_{α,β}(−t^{α})';

function series(label: string, x: Float64Array, curve: Curve, style: Omit<Series, 'label' | 'x' | 'y'>): Series {
  return { label, x, y: x.map(curve), ...style };
}

function besideExponential(times: Float64Array, curve: Curve): Series[] {
  return [
    series(CURVE_LABEL, times, curve, { role: 'result' }),
    series('e^{−t}', times, (t) => Math.exp(-t), { role: 'reference', dash: 'solid', width: 'thin' }),
  ];
}

/** The stretched exponential that shares the first two terms of the power series. */
function start({ alpha, beta }: Values, times: Float64Array): Series {
  const [height, rate] = [reciprocalGamma(beta), gamma(beta) / gamma(alpha + beta)];
  const curve: Curve = (t) => height * Math.exp(-rate * t ** alpha);
  return series('Stretched start', times, curve, { role: 'guide', colour: 1, dash: 'dash' });
}

/** The modulus of the first asymptotic term that does not vanish. If the first two do, so do all. */
function tail({ alpha, beta }: Values, times: Float64Array): Series[] {
  const k = [1, 2].find((term) => reciprocalGamma(beta - term * alpha) !== 0);
  if (k === undefined) return [];
  const size = Math.abs(reciprocalGamma(beta - k * alpha));
  const label = k === 1 ? 'Tail t^{−α}' : 'Tail t^{−2α}';
  return [series(label, times, (t) => size * t ** (-k * alpha), { role: 'guide', colour: 2, dash: 'dash' })];
}

function zeros(curve: Curve, { x, y }: Series): Series[] {
  const roots = Array.from(x.subarray(1)).flatMap((t, k) =>
    y[k] * y[k + 1] < 0 ? (findRoot(curve, x[k], t) ?? []) : [],
  );
  if (roots.length === 0) return [];
  return [{ label: 'Zeros', role: 'data', x: Float64Array.from(roots), y: new Float64Array(roots.length) }];
}

function linearFigure(curve: Curve): CurvesFigure {
  const curves = besideExponential(LINEAR_TIMES, curve);
  return {
    kind: 'curves',
    id: 'curve',
    title: 'Beside the exponential',
    caption:
      'With β = 1, the curve outruns the exponential and then lingers if α < 1, and swings through zero if α > 1.',
    x: { label: 't' },
    y: { label: CURVE_LABEL },
    series: [...curves, ...zeros(curve, curves[0])],
  };
}

function logarithmicFigure(values: Values, curve: Curve): CurvesFigure {
  const curves = besideExponential(LOGARITHMIC_TIMES, (t) => Math.abs(curve(t)));
  const top = 3 * Math.max(1, largestModulus(curves[0].y));
  return {
    kind: 'curves',
    id: 'tail',
    title: 'Start and tail',
    caption: 'The modulus passes from a stretched exponential to a power law; each dip is a zero.',
    x: { label: 't', scale: 'log' },
    y: { label: `|${CURVE_LABEL}|`, scale: 'log', range: [SMALLEST_SHOWN, top] },
    series: [...curves, start(values, LOGARITHMIC_TIMES), ...tail(values, LOGARITHMIC_TIMES)],
  };
}

export function curveFigures(values: Values): CurvesFigure[] {
  const onRealAxis = mittagLeffler(values.alpha, values.beta);
  const curve: Curve = (t) => onRealAxis(-(t ** values.alpha));
  return [linearFigure(curve), logarithmicFigure(values, curve)];
}
