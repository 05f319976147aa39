import { type ComplexArray, complexArray, complexExp, complexExpm1, complexProduct, complexQuotient } from '../complex';
import { polynomialValue } from '../polynomial-value';
import { logGamma } from './gamma';

const SERIES_TERMS = 31;
/** The series is used while its second term is below this. */
const SERIES_LIMIT = 0.25;
/** The trapezoidal rule in η along the Mellin-Barnes line s = ½ + iη. */
const LINE_STEP = 0.075;
const LINE_NODES = 321;
/** The trapezoidal rule in log |t| along the ray arg t = π/4, on which Malmsten's integrand does not oscillate. */
const RAY_STEP = 1 / 8;
const RAY_FIRST = -304;
const RAY_LAST = 72;

/**
 * The Kilbas-Saigo function S(z) = E_(α, 1+b/α, b/α)(−z) for z ≥ 0, ½ < α ≤ 1 and ρ = α + b > 0, b the degeneracy.
 * y = S(λx^ρ) solves D^α y = −λ x^b y with y(0) = 1. Its series is Σ c_k (−z)^k, where
 * c_k = c_(k−1) Γ(1 − α + kρ)/Γ(1 + kρ); that cancels beyond small z, so a Mellin-Barnes integral takes over.
 */
export function kilbasSaigo(alpha: number, degeneracy: number): (z: number) => number {
  const rho = alpha + degeneracy;
  if (alpha === 1) return (z) => Math.exp(-z / rho);
  const series = new Float64Array(SERIES_TERMS).fill(1);
  for (let k = 1; k < SERIES_TERMS; k++) {
    series[k] = series[k - 1] * Math.exp(logGamma(1 - alpha + k * rho) - logGamma(1 + k * rho));
  }
  const weights = lineWeights(alpha, rho);
  return (z) => (series[1] * z <= SERIES_LIMIT ? polynomialValue(series, -z) : lineIntegral(weights, z));
}

/** z^(−½) Re Σ_j A_j z^(−iη_j), by Horner's rule. */
function lineIntegral(weights: ComplexArray, z: number): number {
  const turn = complexExp(0, -LINE_STEP * Math.log(z));
  let re = 0;
  let im = 0;
  for (let j = LINE_NODES - 1; j >= 0; j--) {
    const next = re * turn.re - im * turn.im + weights.re[j];
    im = re * turn.im + im * turn.re + weights.im[j];
    re = next;
  }
  return re / Math.sqrt(z);
}

/** A_j = Δη c(−½ − iη_j)/cosh(πη_j), with c_k continued to complex k. */
function lineWeights(alpha: number, rho: number): ComplexArray {
  const logarithms = complexArray(LINE_NODES);
  for (let m = RAY_FIRST; m <= RAY_LAST; m++)
    addMalmstenNode(logarithms, alpha, rho, Math.exp(m * RAY_STEP) * Math.SQRT1_2);
  const weights = complexArray(LINE_NODES);
  for (let j = 0; j < LINE_NODES; j++) {
    const coefficient = complexExp(RAY_STEP * logarithms.re[j], RAY_STEP * logarithms.im[j]);
    const scale = ((j === 0 ? 0.5 : 1) * LINE_STEP) / Math.cosh(Math.PI * LINE_STEP * j);
    weights.re[j] = scale * coefficient.re;
    weights.im[j] = scale * coefficient.im;
  }
  return weights;
}

/**
 * Adds R (expm1(−ρt/2) − X) + α(½ + iη) e^(−t) at t = x(1 + i) for every η, where X = expm1(iηρt) and
 * R = −e^(−(1 − α + ρ/2)t) expm1(−αt)/(expm1(−t) expm1(−ρt)). X advances by X ← X + X₁ + X X₁.
 */
function addMalmstenNode(sums: ComplexArray, alpha: number, rho: number, x: number): void {
  const [ofAlpha, ofOne, ofRho, ofHalfRho] = [alpha, 1, rho, rho / 2].map((rate) => complexExpm1(-rate * x, -rate * x));
  const exponent = -(1 - alpha + rho / 2) * x;
  const minusR = complexQuotient(complexProduct(complexExp(exponent, exponent), ofAlpha), complexProduct(ofOne, ofRho));
  const decay = complexExp(-x, -x);
  const first = complexExpm1(-LINE_STEP * rho * x, LINE_STEP * rho * x);
  let re = 0;
  let im = 0;
  for (let j = 0; j < LINE_NODES; j++) {
    const eta = j * LINE_STEP;
    const gapRe = re - ofHalfRho.re;
    const gapIm = im - ofHalfRho.im;
    sums.re[j] += minusR.re * gapRe - minusR.im * gapIm + alpha * (decay.re / 2 - eta * decay.im);
    sums.im[j] += minusR.re * gapIm + minusR.im * gapRe + alpha * (decay.im / 2 + eta * decay.re);
    const next = re + first.re + re * first.re - im * first.im;
    im += first.im + re * first.im + im * first.re;
    re = next;
  }
}
