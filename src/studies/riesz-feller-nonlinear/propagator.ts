import { complexArray, complexExp, complexExpm1, complexProduct, complexQuotient } from '../../numerics/complex';
import type { Complex, ComplexArray } from '../../numerics/complex';
import { rieszFellerSymbol } from '../../numerics/fractional/riesz-feller';
import { complexPolynomialValue } from '../../numerics/polynomial-value';
import type { Values } from './parameters';

/** The Taylor series of (e^z − 1 − z)/z², which takes over where that cancels. */
const SERIES = [1 / 2, 1 / 6, 1 / 24, 1 / 120, 1 / 720];
const SERIES_RADIUS = 0.01;

/** How the modes 0..nx/2 evolve under û′ = −ψû + f̂. */
export interface Propagator {
  symbol: ComplexArray;
  /** e^(−ψt_j), a row for each time. */
  decay: ComplexArray;
  /** Over one step, an f̂ that is linear adds early·f̂(t_j) + late·f̂(t_(j+1)). */
  early: ComplexArray;
  late: ComplexArray;
}

/** p₂ = (e^z − 1 − z)/z². */
function secondPhi(z: Complex): Complex {
  if (Math.hypot(z.re, z.im) < SERIES_RADIUS) return complexPolynomialValue(SERIES, z);
  const growth = complexExpm1(z.re, z.im);
  return complexQuotient({ re: growth.re - z.re, im: growth.im - z.im }, complexProduct(z, z));
}

export function propagatorOf({ beta, theta, halfWidth, T, nx, nt }: Values): Propagator {
  const [modes, dt] = [nx / 2 + 1, T / nt];
  const { re, im } = rieszFellerSymbol(beta, theta, nx, 2 * halfWidth);
  const [decay, early, late] = [complexArray((nt + 1) * modes), complexArray(modes), complexArray(modes)];
  for (let m = 0; m < modes; m++) {
    const z = { re: -re[m] * dt, im: -im[m] * dt };
    const p2 = secondPhi(z);
    const excess = complexProduct(z, p2);
    [early.re[m], early.im[m]] = [dt * (1 + excess.re - p2.re), dt * (excess.im - p2.im)];
    [late.re[m], late.im[m]] = [dt * p2.re, dt * p2.im];
    for (let j = 0; j <= nt; j++) {
      const factor = complexExp(j * z.re, j * z.im);
      decay.re[j * modes + m] = factor.re;
      decay.im[j * modes + m] = factor.im;
    }
  }
  return { symbol: { re: re.slice(0, modes), im: im.slice(0, modes) }, decay, early, late };
}

/** Adds what each step gains from a right side with the spectra `atStart` and `atEnd` at its two ends. */
export function addGains(
  gains: ComplexArray,
  { early, late }: Propagator,
  atStart: ComplexArray,
  atEnd: ComplexArray,
): void {
  const modes = early.re.length;
  for (let row = 0; row < gains.re.length; row += modes) {
    for (let m = 0, k = row; m < modes; m++, k++) {
      gains.re[k] +=
        early.re[m] * atStart.re[k] - early.im[m] * atStart.im[k] + late.re[m] * atEnd.re[k] - late.im[m] * atEnd.im[k];
      gains.im[k] +=
        early.re[m] * atStart.im[k] + early.im[m] * atStart.re[k] + late.re[m] * atEnd.im[k] + late.im[m] * atEnd.re[k];
    }
  }
}
