import type { Context } from '../../engine/solver';
import type { RealFormula } from '../../formula/formula';
import { grunwaldWeights } from '../../numerics/fractional/scheme-weights';
import { periodicGrid } from '../../numerics/grid';
import { toeplitzProduct } from '../../numerics/transforms/toeplitz';
import { addScaled, scaled, sum } from '../../numerics/vector';
import { jumpRates, leavingRate } from './jump-rates';
import type { Values } from './parameters';

/** The solution of the direct problem at a time, on the nodes of one period. */
export type Evolution = (time: number) => Float64Array;

/** Beyond this many numbers only some powers are kept, and the others are made again from them. */
const MOST_KEPT = 2e6;

/** The steps taken: enough to keep the chance of a jump in one step at most ½. */
export function eulerSteps(values: Values): number {
  return Math.max(values.nt, Math.ceil(2 * leavingRate(values) * values.T));
}

/** The binomial chances of k jumps in l steps, for the k from `first` on at which they exceed rounding. */
function jumpChances(l: number, p: number): { first: number; chances: Float64Array } {
  const reach = 8 * Math.sqrt(l * p) + 15;
  const first = Math.max(0, Math.floor(l * p - reach));
  const chances = new Float64Array(Math.min(l, Math.ceil(l * p + reach)) - first + 1).fill(1);
  // Built from ratios and then normalised, since (1 − p)^l underflows.
  for (let i = 1, k = first; i < chances.length; i++, k++) {
    chances[i] = (chances[i - 1] * (l - k) * p) / ((k + 1) * (1 - p));
  }
  return { first, chances: scaled(chances, 1 / sum(chances)) };
}

/** u ↦ P u, where P = I + A/q moves all the mass by one jump, on the interior nodes. */
function jumpOperator(values: Values): (u: Float64Array) => Float64Array {
  const rate = jumpRates(values, grunwaldWeights(values.beta, values.nx));
  const edge = (sign: number): Float64Array =>
    new Float64Array(values.nx - 1).map((_, m) => m && -rate(sign * m) / rate(0));
  const product = toeplitzProduct(edge(1), edge(-1));
  return (u) => {
    const result = new Float64Array(u.length);
    product(u, result);
    return result;
  };
}

/**
 * Explicit Euler between absorbing walls, without taking its steps: with p = q·dt,
 * (I + dt A)^l h = Σ_k C(l, k) p^k (1 − p)^(l−k) P^k h, and only about qT of the powers matter.
 */
export function eulerEvolution(values: Values, initial: RealFormula, context: Context): Evolution {
  const { T, halfWidth, nx } = values;
  const steps = eulerSteps(values);
  const p = (leavingRate(values) * T) / steps;
  const jump = jumpOperator(values);
  const final = jumpChances(steps, p);
  const count = final.first + final.chances.length;
  const stride = Math.ceil((count * nx) / MOST_KEPT);
  const kept = [initial.sample(periodicGrid(-halfWidth, halfWidth, nx).slice(1))];
  for (let k = 1, power = kept[0]; k < count; k++) {
    power = jump(power);
    if (k % stride === 0) kept.push(power);
    context.progress(k / count);
  }
  return (time) => {
    const { first, chances } = jumpChances(Math.round((steps * time) / T), p);
    const u = new Float64Array(nx);
    const interior = u.subarray(1);
    for (let k = first - (first % stride), power = kept[0]; k < first + chances.length; k++) {
      power = k % stride === 0 ? kept[k / stride] : jump(power);
      if (k >= first) addScaled(interior, chances[k - first], power);
    }
    return u;
  };
}
