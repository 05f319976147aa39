import { realSpectrum } from '../numerics/transforms/fourier';

/** |X_k|² for k = 1..⌊n/2⌋. The mean is left out, as is usual in a test for white noise. */
export function periodogram(values: Float64Array): Float64Array {
  const { re, im } = realSpectrum(values);
  const power = new Float64Array(values.length >> 1);
  for (let k = 1; k <= power.length; k++) power[k - 1] = re[k] * re[k] + im[k] * im[k];
  return power;
}
