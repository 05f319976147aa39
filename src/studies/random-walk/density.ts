/** The limit density U(x) = (1/π) ∫₀^∞ cos(kx) E_α(−k^β) dk at t = 1, accurate relative to its value. */
import { complexArray } from '../../numerics/complex';
import { uniformGrid } from '../../numerics/grid';
import { compositeGauss } from '../../numerics/quadrature/panels';
import { integrate } from '../../numerics/quadrature/rule';
import { gamma } from '../../numerics/special/gamma';
import { complexMittagLeffler } from '../../numerics/special/mittag-leffler';

type Density = (x: number) => number;

const { PI, cos, exp, log, sin } = Math;

/** The trapezoidal rule errs by about exp(−2π) to this power. */
const NODES_PER_ANGLE = 5.5;
const SMALLEST_WAVE_NUMBER = 1e-17;
/** The integral ends where |exp(ikx)| is exp(−40). */
const LAST_EXPONENT = 40;
/** Closer to the origin than this, k^β could overflow, and a finite density has reached its peak. */
const ORIGIN = 1e-140;
/** Where the tails begin: at this x for β = 2, and otherwise at this x^β. */
const THIN_TAIL = 3;
const HEAVY_TAIL = 1e4;
const HEAVY_TAIL_TERMS = 6;
const THIN_TAIL_RULE = compositeGauss(10, uniformGrid(0, PI, 20));

function atOrigin(alpha: number, beta: number): number {
  if (alpha === 1) return gamma(1 + 1 / beta) / PI;
  return beta > 1 ? 1 / (beta * sin(PI / beta) * gamma(1 - alpha / beta)) : Infinity;
}

/**
 * The integral along k = exp(s + iθ), where exp(ikx) decays, by the trapezoidal rule in s, for x ≥ `nearest`. The ray
 * halves the sector in which both factors stay bounded.
 */
function alongRay(alpha: number, beta: number, nearest: number): Density {
  const angle = Math.min(PI / 2, (PI * (1 - alpha / 2)) / beta) / 2;
  const step = angle / NODES_PER_ANGLE;
  const first = log(SMALLEST_WAVE_NUMBER / HEAVY_TAIL ** (1 / beta));
  const count = Math.ceil((log(LAST_EXPONENT / sin(angle)) - log(nearest) - first) / step);
  const relaxation = complexMittagLeffler(alpha, 1);
  const [k, terms] = [complexArray(count), complexArray(count)];
  for (let j = 0; j < count; j++) {
    const s = first + j * step;
    const { re, im } = relaxation(-exp(beta * s) * cos(beta * angle), -exp(beta * s) * sin(beta * angle));
    k.re[j] = exp(s) * cos(angle);
    k.im[j] = exp(s) * sin(angle);
    terms.re[j] = k.re[j] * re - k.im[j] * im;
    terms.im[j] = k.re[j] * im + k.im[j] * re;
  }
  return (x) => {
    let total = 0;
    for (let j = 0; j < count && x * k.im[j] < LAST_EXPONENT; j++)
      total += exp(-x * k.im[j]) * (terms.re[j] * cos(x * k.re[j]) - terms.im[j] * sin(x * k.re[j]));
    return (step * total) / PI;
  };
}

/** U ~ (1/πx) Σ_(n≥1) (−1)^(n+1) sin(nπβ/2) Γ(nβ + 1)/Γ(nα + 1) x^(−nβ). */
function heavyTail(alpha: number, beta: number, x: number): number {
  let total = 0;
  for (let n = HEAVY_TAIL_TERMS; n >= 1; n--)
    total = ((sin((n * PI * beta) / 2) * gamma(n * beta + 1)) / gamma(n * alpha + 1) - total) * x ** -beta;
  return total / (PI * x);
}

/**
 * For β = 2, U is half of Mainardi's function of order ν = α/2. With p = 1/(1 − ν), Zolotarev's integral for it is
 * (p/πx) ∫₀^π A exp(−A) dφ, where A = (x sin νφ/sin φ)^p sin((1 − ν)φ)/sin νφ.
 */
function thinTail(alpha: number, x: number): number {
  const nu = alpha / 2;
  const p = 1 / (1 - nu);
  const integral = integrate(THIN_TAIL_RULE, (phi) => {
    const sine = sin(nu * phi);
    const logA = p * log((x * sine) / sin(phi)) + log(sin((1 - nu) * phi) / sine);
    return logA === Infinity ? 0 : exp(logA - exp(logA));
  });
  return (p * integral) / (2 * PI * x);
}

export function limitDensity(alpha: number, beta: number, points: Float64Array): Float64Array {
  const distances = points.map(Math.abs);
  const nearest = distances.reduce((least, x) => (x > ORIGIN ? Math.min(least, x) : least), 1);
  const body = alongRay(alpha, beta, nearest);
  return distances.map((x) => {
    if (x <= ORIGIN) return atOrigin(alpha, beta);
    if (beta === 2) return x > THIN_TAIL ? thinTail(alpha, x) : body(x);
    return x ** beta > HEAVY_TAIL ? heavyTail(alpha, beta, x) : body(x);
  });
}
