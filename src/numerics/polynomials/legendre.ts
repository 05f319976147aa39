/**
 * Legendre polynomials on [−1, 1] and their fractional calculus from −1. Each function returns the row k = 0..degree
 * at one point z; the right-sided operator of P_k at z is (−1)^k times the left-sided one at −z. Everything comes from
 * one recurrence, since expanding P_k in powers loses every digit by degree 24.
 */
import { reciprocalGamma } from '../special/gamma';

/** P_k(z), or its derivative of a whole order. */
export function legendreValues(z: number, degree: number, derivative = 0): Float64Array {
  return primeRepeatedly(legendreIntegralFactors(0, z, degree), derivative);
}

/**
 * The polynomials J_k in I^s P_k(z) = (1 + z)^s J_k(z), s = `order` ≥ 0, which are k!/Γ(k + 1 + s) times Jacobi's
 * P_k^(−s, s):  (k + 1 + s) J_{k+1} = (2k + 1) z J_k − (k − s) J_{k−1}. On [a, b], I^s P_k = (x − a)^s J_k.
 */
export function legendreIntegralFactors(order: number, z: number, degree: number): Float64Array {
  const row = new Float64Array(degree + 1);
  row[0] = reciprocalGamma(1 + order);
  if (degree > 0) row[1] = (row[0] * (z - order)) / (1 + order);
  for (let k = 1; k < degree; k++) {
    row[k + 1] = ((2 * k + 1) * z * row[k] - (k - order) * row[k - 1]) / (k + 1 + order);
  }
  return row;
}

/** The Riemann-Liouville integrals I^order P_k(z). */
export function legendreIntegrals(order: number, z: number, degree: number): Float64Array {
  const row = legendreIntegralFactors(order, z, degree);
  const power = (1 + z) ** order;
  for (let k = 0; k <= degree; k++) row[k] *= power;
  return row;
}

/**
 * The Caputo derivatives I^(n − order) P_k⁽ⁿ⁾(z), n = ⌈order⌉. Order 0 gives P_k itself; the limit from above,
 * P_k(z) − P_k(−1), is `prime(legendreIntegrals(1, z, degree))`.
 */
export function legendreCaputo(order: number, z: number, degree: number): Float64Array {
  const whole = Math.ceil(order);
  return primeRepeatedly(legendreIntegrals(whole - order, z, degree), whole);
}

/** From the row of any linear operator applied to P_k, its row for P′_k:  P′_{k+1} = P′_{k−1} + (2k + 1) P_k. */
export function prime(row: Float64Array): Float64Array {
  const primed = new Float64Array(row.length);
  for (let k = 0; k < row.length - 1; k++) primed[k + 1] = (k > 0 ? primed[k - 1] : 0) + (2 * k + 1) * row[k];
  return primed;
}

function primeRepeatedly(row: Float64Array, times: number): Float64Array {
  return times > 0 ? primeRepeatedly(prime(row), times - 1) : row;
}
