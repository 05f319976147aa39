import { isCount, isStepwise } from './names';
import type { Path } from './path';

/**
 * The length, in natural logarithms, of the two chords between which a discrete L-curve's turn is measured. Points
 * crowd at the corner, so the angle between next neighbours would find a wiggle instead.
 */
const CORNER_ARM = 0.25;
/** The curvature of a polygon that turns by half a right angle: a corner, even beside the last point. */
export const CLEAR_CORNER = Math.PI / 4 / CORNER_ARM;

/** residual²/(m − Σφ)². The denominator is summed from 1 − φ, which does not cancel. */
export function crossValidation(path: Path, reg: number): number {
  const { active, dataCount } = path.spectrum;
  const { rests } = path.filterAt(reg);
  let unfitted = 0;
  let modes = 0;
  for (let n = 0; n < rests.length; n++) {
    unfitted += rests[n];
    modes += active[n];
  }
  const freedom = dataCount - modes + unfitted;
  return freedom > 0 ? (path.residual(reg) / freedom) ** 2 : NaN;
}

/**
 * ‖Σ φ(1 − φ)(d/κ) v‖, which for Landweber is the step from k iterations to 2k. For the other counts it is the step
 * from the solution before.
 */
export function quasiOptimality(path: Path, reg: number): number {
  const data = path.data.coefficients;
  const before = isStepwise(path.method) ? path.filterAt(Math.max(0, reg - 1)).gains.slice() : undefined;
  const { gains, rests } = path.filterAt(reg);
  let sum = 0;
  for (let n = 0; n < data.length; n++) sum += ((before ? gains[n] - before[n] : gains[n] * rests[n]) * data[n]) ** 2;
  return sum > 0 ? Math.sqrt(sum) : NaN;
}

/** The root mean square distance of the residual's normalised cumulative periodogram from white noise's straight line. */
export function colouredness(path: Path, reg: number): number {
  const { rests } = path.filterAt(reg);
  const { coefficients, periodogram } = path.data;
  const residual = new Float64Array(rests.length);
  for (let n = 0; n < rests.length; n++) residual[n] = rests[n] * coefficients[n];
  const power = periodogram?.(residual) ?? residual.map((value) => value * value);
  let total = 0;
  for (let j = 0; j < power.length; j++) total += power[j];
  let cumulative = 0;
  let sum = 0;
  for (let j = 0; j < power.length; j++) {
    cumulative += power[j];
    sum += (cumulative / total - (j + 1) / power.length) ** 2;
  }
  return Math.sqrt(sum / power.length);
}

/**
 * The signed curvature of (x, y) = (½ log R, ½ log N), with R the squared residual and N the squared penalised norm.
 * Derivatives are in log μ, for which φ′ = −φψ with ψ = 1 − φ.
 */
export function weightCurvature(path: Path, weight: number): number {
  const { factors, rests, gains } = path.filterAt(weight);
  const { coefficients: d, outside = 0 } = path.data;
  let [R, R1, R2, N, N1, N2] = [outside * outside, 0, 0, 0, 0, 0];
  for (let n = 0; n < d.length; n++) {
    const phi = factors[n];
    const psi = rests[n];
    const misfit = (psi * d[n]) ** 2;
    const size = path.penalty(n) * (gains[n] * d[n]) ** 2;
    R += misfit;
    R1 += misfit * phi;
    R2 += misfit * phi * (2 * phi - psi);
    N += size;
    N1 -= size * psi;
    N2 += size * psi * (2 * psi - phi);
  }
  const [x1, y1] = [R1 / R, N1 / N];
  const [x2, y2] = [R2 / R - 2 * x1 * x1, N2 / N - 2 * y1 * y1];
  return (x1 * y2 - x2 * y1) / Math.hypot(x1, y1) ** 3;
}

/** The turn per unit length at each point of a polygon that runs left and then up. NaN too near an end. */
function polygonCurvature(x: number[], y: number[]): number[] {
  const arm = (from: number, direction: number): [number, number] => {
    for (let i = from + direction; i >= 0 && i < x.length; i += direction) {
      const [dx, dy] = [x[i] - x[from], y[i] - y[from]];
      if (dx * dx + dy * dy >= CORNER_ARM ** 2) return Number.isFinite(dx + dy) ? [dx, dy] : [NaN, NaN];
    }
    return [NaN, NaN];
  };
  return x.map((_, i) => {
    const [[backX, backY], [onX, onY]] = [arm(i, -1), arm(i, 1)];
    return Math.atan2(backX * onY - backY * onX, -backX * onX - backY * onY) / CORNER_ARM;
  });
}

/** The L-curve's curvature at ascending parameters, positive at a corner that opens up and to the right. */
export function curvatures(path: Path, regs: readonly number[]): number[] {
  if (!isCount(path.method)) return regs.map((weight) => weightCurvature(path, weight));
  const points = regs.map((count) => [Math.log(path.residual(count)), Math.log(path.size(count))]);
  return polygonCurvature(
    points.map(([x]) => x),
    points.map(([, y]) => y),
  );
}
