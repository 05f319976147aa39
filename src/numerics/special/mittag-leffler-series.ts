import { gamma, logGamma, reciprocalGamma } from './gamma';

const NEGLIGIBLE = 1e-17;
const NEAR_POLE = 0.01;
const ASYMPTOTIC_TERMS = 20;
/** Beyond this |z|^(1/α), what the asymptotic series cannot represent is below e^(−60). */
const ASYMPTOTIC_POLE_RADIUS = 60;

export interface Series {
  coefficients: Float64Array;
  /** The |z| at which the series stops (or starts) being accurate. */
  radius: number;
}

/** Σ z^k/Γ(αk + β), on a disc where the terms fall fast enough not to cancel. */
export function powerSeries(alpha: number, beta: number): Series {
  const firstRatio = beta > 0 ? Math.exp(logGamma(alpha + beta) - logGamma(beta)) : 1;
  const radius = Math.max(1, firstRatio) / 2;
  const coefficients: number[] = [];
  let largest = 0;
  for (let k = 0, power = 1; ; k++, power *= radius) {
    const argument = alpha * k + beta;
    const coefficient = reciprocalGamma(argument);
    coefficients.push(coefficient);
    largest = Math.max(largest, Math.abs(coefficient) * power);
    // A coefficient at a zero of 1/Γ says nothing about the next one.
    const envelope = argument < 1 ? Math.max(1, Math.abs(coefficient)) : coefficient;
    if (!(envelope * power > NEGLIGIBLE * largest)) return { coefficients: Float64Array.from(coefficients), radius };
  }
}

/** 1/Γ(β − αk). Near whole α and β it is all but zero, and its distance from the pole of Γ must not be rounded. */
function asymptoticFactor(alpha: number, beta: number, k: number): number {
  const pole = Math.round(beta) - Math.round(alpha) * k;
  const offset = beta - Math.round(beta) - (alpha - Math.round(alpha)) * k;
  if (pole > 0 || offset === 0 || Math.abs(offset) > NEAR_POLE) return reciprocalGamma(beta - alpha * k);
  return ((-1) ** pole * Math.sin(Math.PI * offset) * gamma(1 - pole - offset)) / Math.PI;
}

/** −Σ_(k≥1) z^(−k)/Γ(β − αk) as a polynomial in 1/z: the function less its exponential terms, for large |z|. */
export function asymptoticSeries(alpha: number, beta: number): Series {
  const coefficients = new Float64Array(ASYMPTOTIC_TERMS + 1);
  for (let k = 1; k <= ASYMPTOTIC_TERMS; k++) coefficients[k] = -asymptoticFactor(alpha, beta, k);

  const omitted = beta - alpha * (ASYMPTOTIC_TERMS + 1);
  const logOmitted = omitted > 1 ? -logGamma(omitted) : logGamma(Math.max(1, 1 - omitted));
  // The first omitted term must vanish beside one of the two leading terms. If both are zero, so are all the others.
  const radii = [1, 2]
    .filter((k) => coefficients[k] !== 0)
    .map((k) => Math.exp((logOmitted - Math.log(NEGLIGIBLE * Math.abs(coefficients[k]))) / (ASYMPTOTIC_TERMS + 1 - k)));
  const poleRadius = Math.max(ASYMPTOTIC_POLE_RADIUS, 3 * Math.abs(beta));
  return { coefficients, radius: Math.max(poleRadius ** alpha, radii.length > 0 ? Math.min(...radii) : 0) };
}
