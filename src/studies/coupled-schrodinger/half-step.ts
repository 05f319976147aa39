/** The system B y = b of a half step: B = M + (i dt/2)(γA − λW[g]), Toeplitz plus tridiagonal and complex symmetric. */
import { complexArray, type ComplexArray } from '../../numerics/complex';
import { cocg } from '../../numerics/linear/cocg';
import type { LinearSolver } from '../../numerics/linear/solver';
import { factorSymmetricBand } from '../../numerics/linear/symmetric-band';
import { circulantPreconditioner, complexToeplitzProduct } from '../../numerics/transforms/toeplitz';
import { allFinite, scaled } from '../../numerics/vector';
import { weightedMass, type Bands, type Elements } from './elements';
import type { Values } from './parameters';

/** Mass is kept only as well as the systems are solved, so a long run shares out a total. */
const TOLERANCE = { step: 1e-13, run: 4e-11 };
const MAX_ITERATIONS = 300;
/** The diagonals on either side of the main one that precondition B. More save too few iterations to pay. */
const PRECONDITIONER_REACH = 3;
/** Up to this γ dt/h^β those diagonals precondition more cheaply than the circulant, which doubles the FFTs. */
const STIFFEST_FOR_BANDS = 10;

export type StepFailure = 'stalled' | 'overflow';

/** Takes g at the Gauss points, and improves the guess `y` in place. */
export type HalfStep = (g: Float64Array, b: ComplexArray, y: ComplexArray) => StepFailure | undefined;

/** out += i·factor·W x. */
function addImaginaryProduct({ diagonal, beside }: Bands, factor: number, x: ComplexArray, out: ComplexArray): void {
  const { re, im } = x;
  const { re: outRe, im: outIm } = out;
  const last = beside.length;
  let belowRe = 0;
  let belowIm = 0;
  for (let j = 0; j < last; j++) {
    const a = re[j];
    const b = im[j];
    outRe[j] -= factor * (belowIm + diagonal[j] * b + beside[j] * im[j + 1]);
    outIm[j] += factor * (belowRe + diagonal[j] * a + beside[j] * re[j + 1]);
    belowRe = beside[j] * a;
    belowIm = beside[j] * b;
  }
  outRe[last] -= factor * (belowIm + diagonal[last] * im[last]);
  outIm[last] += factor * (belowRe + diagonal[last] * re[last]);
}

/** Factors the central diagonals of T + i·factor·W, where T has the first column `column`. Each solver serves until the next. */
function bandFactoriser(column: ComplexArray, reach: number, factor: number): (w: Bands) => LinearSolver<ComplexArray> {
  const stride = reach + 1;
  const repeated = (part: Float64Array): Float64Array =>
    new Float64Array(part.length * stride).map((_, k) => part[k % stride]);
  const fixed = { re: repeated(column.re), im: repeated(column.im) };
  const bands = complexArray(fixed.re.length);
  return ({ diagonal, beside }) => {
    bands.re.set(fixed.re);
    bands.im.set(fixed.im);
    for (let j = 0; j < diagonal.length; j++) bands.im[j * stride] += factor * diagonal[j];
    for (let j = 0; j < beside.length; j++) bands.im[j * stride + 1] += factor * beside[j];
    return factorSymmetricBand(bands, reach);
  };
}

/** `stiffness` is the first column of A. */
export function halfStep(
  { beta, kappa, lambda, T, nt }: Values,
  elements: Elements,
  stiffness: Float64Array,
): HalfStep {
  const { width } = elements;
  const size = stiffness.length;
  const dt = T / nt;
  const column = { re: new Float64Array(size), im: scaled(stiffness, (kappa * dt) / 2) };
  column.re.set([(2 * width) / 3, width / 6]);
  const factor = (-lambda * dt) / 2;
  // At β = 2 the matrix is tridiagonal, and its factors solve the system outright.
  const factorBands = bandFactoriser(column, beta < 2 ? Math.min(PRECONDITIONER_REACH, size - 1) : 1, factor);
  const toeplitz = beta < 2 ? complexToeplitzProduct(column) : undefined;
  const isStiff = (kappa * dt) / width ** beta > STIFFEST_FOR_BANDS;
  const circulant = toeplitz && isStiff ? circulantPreconditioner(column) : undefined;
  const tolerance = Math.min(TOLERANCE.step, TOLERANCE.run / nt);
  const w = { diagonal: new Float64Array(size), beside: new Float64Array(size - 1) };
  return (g, b, y) => {
    weightedMass(elements, g, w);
    if (!allFinite(w.diagonal)) return 'overflow';
    const precondition = circulant ?? factorBands(w).solve;
    if (!toeplitz) return void precondition(b, y);
    const apply = (x: ComplexArray, out: ComplexArray): void => {
      toeplitz(x, out);
      addImaginaryProduct(w, factor, x, out);
    };
    const { converged } = cocg({ apply, precondition, tolerance, maxIterations: MAX_ITERATIONS }, b, y);
    return converged ? undefined : 'stalled';
  };
}
