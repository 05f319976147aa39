import { InputError } from '../engine/input-error';
import { complexMittagLeffler, mittagLeffler as realMittagLeffler } from '../numerics/special/mittag-leffler';
import { finiteVector, isList, refusal } from './checks';

export interface Complex {
  re: number;
  im: number;
}

interface Evaluators {
  alpha: number;
  beta: number;
  real: (x: number) => number;
  complex?: (re: number, im: number) => Complex;
}

/** Preparing a pair of orders costs as much as hundreds of values, and a loop seldom uses more than a few pairs. */
const MOST_KEPT = 8;
const kept: Evaluators[] = [];

function evaluatorsFor(alpha: number, beta: number): Evaluators {
  const known = kept.find((entry) => entry.alpha === alpha && entry.beta === beta);
  if (known) return known;
  if (typeof alpha !== 'number' || !(alpha > 0 && alpha <= 20))
    throw refusal('alpha', 'a number above 0 and at most 20', alpha);
  if (typeof beta !== 'number' || !(Math.abs(beta) <= 100)) throw refusal('beta', 'a number from −100 to 100', beta);
  kept.unshift({ alpha, beta, real: realMittagLeffler(alpha, beta) });
  kept.splice(MOST_KEPT);
  return kept[0];
}

/** For an overflow that has lost even its sign. */
function tooLarge(z: number | string): InputError {
  return new InputError(`the function is too large to represent at z = ${z}`, 'z');
}

function atReal({ real }: Evaluators, x: number): number {
  const value = real(x);
  if (Number.isNaN(value)) throw tooLarge(x);
  return value;
}

function atComplex(evaluators: Evaluators, { re, im }: Complex): Complex {
  if (!Number.isFinite(re)) throw refusal('z.re', 'a finite number', re);
  if (!Number.isFinite(im)) throw refusal('z.im', 'a finite number', im);
  evaluators.complex ??= complexMittagLeffler(evaluators.alpha, evaluators.beta);
  const value = evaluators.complex(re, im);
  if (Number.isNaN(value.re) || Number.isNaN(value.im)) throw tooLarge(`{ re: ${re}, im: ${im} }`);
  return value;
}

/** E_(α,β)(z) = Σ z^k/Γ(αk + β), for 0 < α ≤ 20 and |β| ≤ 100. Overflow gives ±Infinity. */
export function mittagLeffler(alpha: number, beta: number, z: number): number;
/** E_(α,β) at a complex point. */
export function mittagLeffler(alpha: number, beta: number, z: Complex): Complex;
/** E_(α,β) at many real points. */
export function mittagLeffler(alpha: number, beta: number, z: ArrayLike<number>): Float64Array;
export function mittagLeffler(
  alpha: number,
  beta: number,
  z: number | Complex | ArrayLike<number>,
): number | Complex | Float64Array {
  const evaluators = evaluatorsFor(alpha, beta);
  if (typeof z === 'number' && Number.isFinite(z)) return atReal(evaluators, z);
  if (isList(z)) return finiteVector('z', z).map((x) => atReal(evaluators, x));
  if (typeof z === 'object' && z !== null) return atComplex(evaluators, z);
  throw refusal('z', 'a finite number, an array of them, or { re, im }', z);
}
