/**
 * The Mittag-Leffler function E_(α,β)(z) = Σ z^k/Γ(αk + β), accurate relative to its value.
 *
 * Small |z| takes the power series and large |z| the asymptotic one. Between them the Laplace transform is inverted
 * on a parabola, after taking out the leading asymptotic terms, which keeps the error relative where E is small.
 */
import { type Complex, complexExp, complexProduct, complexQuotient } from '../complex';
import { complexPolynomialValue, polynomialValue } from '../polynomial-value';
import { Contour } from './mittag-leffler-contour';
import { PoleSum, poleRays } from './mittag-leffler-poles';
import { asymptoticSeries, powerSeries, type Series } from './mittag-leffler-series';

/** Bounds on α and |β| that keep Γ finite and the work per value small. */
const LARGEST_ALPHA = 20;
const LARGEST_BETA = 100;
/** This close to α = 1, E can be nearly as small as e^z, and more terms must come out to keep the error below it. */
const NEAR_EXPONENTIAL = 0.02;
const NEAR_EXPONENTIAL_TERMS = 10;
const ONE: Complex = { re: 1, im: 0 };

interface Plan {
  near: Series;
  far: Series;
  contour: Contour;
  poles: PoleSum;
  /** How many asymptotic terms to take out of the integral at a given |z|. */
  termsToRemove: (modulus: number) => number;
}

function isSupported(alpha: number, beta: number): boolean {
  return alpha > 0 && alpha <= LARGEST_ALPHA && Math.abs(beta) <= LARGEST_BETA;
}

function makePlan(alpha: number, beta: number): Plan {
  const contour = new Contour(alpha, beta);
  // Past α = 2 the exponential terms dominate in every direction, and there is nothing to gain.
  const first = alpha > 2 ? Infinity : Math.max(5, 2 * beta) ** alpha;
  const second = alpha > 2 ? Infinity : Math.max(12, 3 * beta) ** alpha;
  const most = Math.abs(alpha - 1) < NEAR_EXPONENTIAL ? NEAR_EXPONENTIAL_TERMS : 2;
  return {
    near: powerSeries(alpha, beta),
    far: asymptoticSeries(alpha, beta),
    contour,
    poles: new PoleSum(alpha, beta, contour),
    termsToRemove: (modulus) => (modulus < first ? 0 : modulus < second ? 1 : most),
  };
}

/**
 * E_(α,β) on the real axis. Make it once for a whole array of arguments. Overflow gives ±Infinity.
 * The value is NaN unless 0 < α ≤ 20 and |β| ≤ 100.
 */
export function mittagLeffler(alpha: number, beta: number): (x: number) => number {
  if (!isSupported(alpha, beta)) return () => NaN;
  if (alpha === 1 && beta === 1) return Math.exp;
  if (alpha === 1 && beta === 0) return (x) => x * Math.exp(x);
  const { near, far, contour, poles, termsToRemove } = makePlan(alpha, beta);
  const [positiveRays, negativeRays] = [0, 1].map((halfTurns) =>
    poleRays(alpha, halfTurns).filter((ray) => ray.angle >= 0),
  );

  return (x) => {
    const modulus = Math.abs(x);
    if (modulus <= near.radius) return polynomialValue(near.coefficients, x);
    if (x === Infinity) return x;
    const onContour = modulus < far.radius;
    poles.evaluate(x > 0 ? positiveRays : negativeRays, modulus, true, onContour);
    if (!onContour) return poles.re + polynomialValue(far.coefficients, 1 / x);
    const removed = termsToRemove(modulus);
    let sum = contour.realIntegral(x, removed, poles.centred);
    for (let k = removed; k > 0; k--) sum = (sum + far.coefficients[k]) / x;
    return poles.re + sum;
  };
}

/** E_(α,β) in the complex plane, on the same terms as `mittagLeffler`. */
export function complexMittagLeffler(alpha: number, beta: number): (re: number, im: number) => Complex {
  if (!isSupported(alpha, beta)) return () => ({ re: NaN, im: NaN });
  if (alpha === 1 && beta === 1) return complexExp;
  const onRealAxis = mittagLeffler(alpha, beta);
  const plan = makePlan(alpha, beta);

  return (re, im) => {
    if (im === 0) return { re: onRealAxis(re), im: 0 };
    const z = { re, im };
    const modulus = Math.min(Math.hypot(re, im), Number.MAX_VALUE);
    if (modulus <= plan.near.radius) return complexPolynomialValue(plan.near.coefficients, z);
    plan.poles.evaluate(poleRays(alpha, Math.atan2(im, re) / Math.PI), modulus, false, modulus < plan.far.radius);
    const rest = algebraicPart(plan, z, modulus);
    return { re: plan.poles.re + rest.re, im: plan.poles.im + rest.im };
  };
}

/** E less the residues that `plan.poles` has just summed. */
function algebraicPart({ far, contour, poles, termsToRemove }: Plan, z: Complex, modulus: number): Complex {
  const inverse = complexQuotient(ONE, z);
  if (modulus >= far.radius) return complexPolynomialValue(far.coefficients, inverse);
  const removed = termsToRemove(modulus);
  let sum = contour.integral(z, removed, poles.centred);
  for (let k = removed; k > 0; k--) sum = complexProduct({ re: sum.re + far.coefficients[k], im: sum.im }, inverse);
  return sum;
}
