import { complexArray, type ComplexArray } from '../../numerics/complex';
import { schurEigenvalues } from '../../numerics/linear/schur';
import type { Axes } from './operators';

/** At α = 1 the modes that keep their size lie on the edge of the sector, and rounding must not push them in. */
const MARGIN = 1e-8;

/** The numbers ζ = iκ(μ_x + μ_y). Each mode of the free linear equation evolves as E_α(ζ tᵅ). */
export function modeRates([, y, x]: Axes): ComplexArray {
  const [alongY, alongX] = [schurEigenvalues(y.schur), schurEigenvalues(x.schur)];
  const size = alongX.re.length;
  const rates = complexArray(size * size);
  for (let k = 0; k < size * size; k++) {
    const [j, i] = [Math.floor(k / size), k % size];
    rates.re[k] = -(alongY.im[j] + alongX.im[i]);
    rates.im[k] = alongY.re[j] + alongX.re[i];
  }
  return rates;
}

/** Re ζ^(1/α) for each mode in the sector |arg ζ| < απ/2, where E_α grows exponentially; 0 for the others. */
export function growthRates({ re, im }: ComplexArray, alpha: number): Float64Array {
  return re.map((real, k) => {
    const angle = Math.abs(Math.atan2(im[k], real));
    if (angle >= (alpha * Math.PI) / 2 - MARGIN) return 0;
    return Math.hypot(real, im[k]) ** (1 / alpha) * Math.cos(angle / alpha);
  });
}
