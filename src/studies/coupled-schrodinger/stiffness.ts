import { gamma } from '../../numerics/special/gamma';

const FOURTH_DIFFERENCE = [1, -4, 6, -4, 1];
const FIRST_BY_SERIES = 3;
const LAST_TERM = 49;

/**
 * The first column of the Riesz stiffness matrix of hat functions of unit width:
 * a_k = δ⁴|k|^(3−β) / (2 cos(πβ/2) Γ(4 − β)). As written that is 0/0 at β = 1, and the difference loses every digit for
 * large k. So k² is taken off the first entries, which δ⁴ does not see, and the rest come from the series in 1/k².
 */
export function rieszStiffness(beta: number, count: number): Float64Array {
  const excess = beta - 1;
  const scale = -1 / (2 * Math.sin((Math.PI * excess) / 2) * gamma(4 - beta));
  const reduced = (k: number): number => (k === 0 ? 0 : k * k * Math.expm1(-excess * Math.log(Math.abs(k))));
  const series = seriesCoefficients(beta);
  return new Float64Array(count).map((_, k) =>
    k < FIRST_BY_SERIES
      ? scale * FOURTH_DIFFERENCE.reduce((total, weight, j) => total + weight * reduced(k + j - 2), 0)
      : scale * k ** (-1 - beta) * series.reduceRight((total, coefficient) => total / (k * k) + coefficient, 0),
  );
}

/** (2·4^m − 8) times the binomial coefficient of 3 − β over 2m, for m from 2. */
function seriesCoefficients(beta: number): number[] {
  const p = 3 - beta;
  const coefficients = [];
  let binomial = (p * (2 - beta) * (beta - 1) * beta) / 24;
  for (let m = 2; m <= LAST_TERM; m++) {
    coefficients.push(binomial * (2 * 4 ** m - 8));
    binomial *= ((p - 2 * m) * (p - 2 * m - 1)) / ((2 * m + 1) * (2 * m + 2));
  }
  return coefficients;
}
