/**
 * Fractional derivatives of powers and polynomials, for manufactured solutions. A polynomial is the list of its
 * coefficients of 1, x, x², … Its derivative is the sum that the power rule gives, but is evaluated through Legendre
 * polynomials: for (x² − 1)⁶ the terms of that sum cancel away six digits.
 */
import { polynomialValue } from '../polynomial-value';
import { gamma, reciprocalGamma } from '../special/gamma';
import { dot } from '../vector';
import { legendreIntegralFactors } from './legendre';

interface FractionalOperator {
  /** At least 0. */
  order: number;
  /** The interval, from whose ends the derivatives are taken. */
  start: number;
  end: number;
}

type Polynomial = readonly number[];
type RealFunction = (x: number) => number;

/** The Riemann-Liouville derivative from 0 of x^power, power > −1; a negative order gives the integral. */
export function powerDerivative(power: number, order: number): RealFunction {
  const factor = gamma(power + 1) * reciprocalGamma(power + 1 - order);
  return (x) => (factor === 0 ? 0 : factor * x ** (power - order));
}

/** The coefficients of p(x)^exponent, for a whole exponent. */
export function polynomialPower(polynomial: Polynomial, exponent: number): number[] {
  if (exponent <= 0) return [1];
  const lower = polynomialPower(polynomial, exponent - 1);
  const product = new Array<number>(lower.length + polynomial.length - 1).fill(0);
  lower.forEach((a, i) => polynomial.forEach((b, j) => (product[i + j] += a * b)));
  return product;
}

/** D^q p = I^(n−q) p⁽ⁿ⁾ + Σ_{k<n} p⁽ᵏ⁾(a) (x − a)^(k−q)/Γ(k + 1 − q), with n = ⌈q⌉ and a = start. */
export function leftDerivative(polynomial: Polynomial, { order, start, end }: FractionalOperator): RealFunction {
  const whole = Math.ceil(order);
  const edgeTerms: { factor: number; power: number }[] = [];
  let derivative = polynomial;
  for (let k = 0; k < whole; k++) {
    const factor = valueAtEdge(derivative, start) * reciprocalGamma(k + 1 - order);
    if (factor !== 0) edgeTerms.push({ factor, power: k - order });
    derivative = derivative.slice(1).map((coefficient, j) => (j + 1) * coefficient);
  }
  const coefficients = legendreCoefficients(derivative, start, end);
  return (x) => {
    const distance = x - start;
    const factors = legendreIntegralFactors(whole - order, (2 * distance) / (end - start) - 1, coefficients.length - 1);
    const regular = distance ** (whole - order) * dot(coefficients, factors);
    return edgeTerms.reduce((total, { factor, power }) => total + factor * distance ** power, regular);
  };
}

/** The mirror image of the left derivative, taken from `end`: −p′ at order 1 and p″ at order 2. */
export function rightDerivative(polynomial: Polynomial, operator: FractionalOperator): RealFunction {
  const mirrored = polynomial.map((coefficient, k) => (k % 2 ? -coefficient : coefficient));
  const derivative = leftDerivative(mirrored, { ...operator, start: -operator.end, end: -operator.start });
  return (x) => derivative(-x);
}

/** −(left + right)/(2 cos(π order/2)), which is p″ at order 2: minus the fractional Laplacian of p extended by zero. */
export function rieszDerivative(polynomial: Polynomial, operator: FractionalOperator): RealFunction {
  if (operator.order % 2 === 1)
    throw new RangeError(`The Riesz derivative has no such form at order ${operator.order}.`);
  const left = leftDerivative(polynomial, operator);
  const right = rightDerivative(polynomial, operator);
  const divisor = -2 * Math.cos((Math.PI * operator.order) / 2);
  return (x) => (left(x) + right(x)) / divisor;
}

/** p(x), with mere rounding taken for a root: the singular factor that it multiplies would magnify it without bound. */
function valueAtEdge(polynomial: Polynomial, x: number): number {
  const coefficients = Float64Array.from(polynomial);
  const value = polynomialValue(coefficients, x);
  const rounding = polynomial.length * Number.EPSILON * polynomialValue(coefficients.map(Math.abs), Math.abs(x));
  return Math.abs(value) <= rounding ? 0 : value;
}

/** Horner's rule on Legendre series over [start, end], by z P_k = ((k + 1) P_{k+1} + k P_{k−1})/(2k + 1). */
function legendreCoefficients(polynomial: Polynomial, start: number, end: number): Float64Array {
  const middle = (start + end) / 2;
  const half = (end - start) / 2;
  return polynomial.reduceRight(
    (series, coefficient) =>
      series.map((value, k) => {
        const fromBelow = k > 0 ? (series[k - 1] * k) / (2 * k - 1) : 0;
        const fromAbove = k + 1 < series.length ? (series[k + 1] * (k + 1)) / (2 * k + 3) : 0;
        return middle * value + half * (fromBelow + fromAbove) + (k === 0 ? coefficient : 0);
      }),
    new Float64Array(Math.max(1, polynomial.length)),
  );
}
