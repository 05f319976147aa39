import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { lagrangeBasis } from '../../numerics/polynomials/barycentric';
import { chebyshevNodes } from '../../numerics/polynomials/chebyshev';
import { invertSeries } from '../../numerics/transforms/convolution';

/** The interpolant errs by about e to minus this. */
const DEPTH = 36;

/** Answers at t_1, t_2, …, a row for each, to a unit pulse at t_1 and to a unit initial value. */
export type Histories = Record<'pulse' | 'release', Matrix>;

/** How the modes answer: each by a combination of the rows of the histories. */
export interface Responses extends Histories {
  shares(group: number): Float64Array;
}

/** ρ = 1/(d + L) as a power series, and 1 − L Σ_(j<n) ρ_j, for each rate L. */
function historiesAt(memory: Float64Array, rates: ArrayLike<number>): Histories {
  const [pulse, release] = [0, 1].map(() => createMatrix(rates.length, memory.length));
  const series = memory.slice();
  for (let row = 0; row < rates.length; row++) {
    series[0] = memory[0] + rates[row];
    const rho = invertSeries(series);
    matrixRow(pulse, row).set(rho);
    for (let n = 0, left = 1; n < rho.length; n++) release.data[row * rho.length + n] = left -= rates[row] * rho[n];
  }
  return { pulse, release };
}

/**
 * For ascending eigenvalues `rates` of the fractional Laplacian. The scheme is stable for Re L > 0, so a response is
 * bounded on the strip |Im log L| < π/2, and some tens of Chebyshev points in log L give thousands of rates to rounding.
 */
export function responsesOf(memory: Float64Array, rates: Float64Array): Responses {
  const unit = (size: number, index: number): Float64Array => new Float64Array(size).fill(1, index, index + 1);
  const [low, high] = [Math.log(rates[0] || rates[1]), Math.log(rates[rates.length - 1])];
  const degree = Math.max(1, Math.ceil(DEPTH / Math.asinh(Math.PI / (high - low))));
  if (!(rates.length > degree + 2))
    return { ...historiesAt(memory, rates), shares: (group) => unit(rates.length, group) };
  const nodes = chebyshevNodes(degree);
  const basisAt = lagrangeBasis(nodes);
  return {
    // The constant mode, whose rate has no logarithm, keeps the first row to itself.
    ...historiesAt(memory, [0, ...nodes.map((z) => Math.exp((low + high + z * (high - low)) / 2))]),
    shares(group) {
      if (rates[group] === 0) return unit(degree + 2, 0);
      const shares = new Float64Array(degree + 2);
      shares.set(basisAt((2 * Math.log(rates[group]) - low - high) / (high - low)), 1);
      return shares;
    },
  };
}
