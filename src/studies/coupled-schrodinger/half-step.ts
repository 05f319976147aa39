/** The system B y = b of a half step: B = M + (i dt/2)(γA − λW[g]), Toeplitz plus tridiagonal and complex symmetric. */
import { complexArray, type ComplexArray } from '../../numerics/complex';
import { cocg } from '../../numerics/linear/cocg';
import type { LinearSolver } from '../../numerics/linear/solver';
import { factorComplexTridiagonal } from '../../numerics/linear/tridiagonal';
import { circulantPreconditioner, complexToeplitzProduct } from '../../numerics/transforms/toeplitz';
import { allFinite, scaled } from '../../numerics/vector';
import { weightedMass, type Bands, type Elements } from './elements';
import type { Values } from './parameters';

/** Mass is kept only as well as the systems are solved, so a long run shares out a total. */
const TOLERANCE = { step: 1e-13, run: 4e-11 };
const MAX_ITERATIONS = 300;
/** Up to this γ dt/h^β the three central diagonals precondition more cheaply than the circulant, at half its FFTs. */
const STIFFEST_FOR_BANDS = 4;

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

/** Factors the three central diagonals of T + i·factor·W, where T has the first column `column`. */
function bandFactoriser(column: ComplexArray, factor: number): (w: Bands) => LinearSolver<ComplexArray> {
  const size = column.re.length;
  const [diagonal, beside] = [complexArray(size), complexArray(size - 1)];
  diagonal.re.fill(column.re[0]);
  beside.re.fill(column.re[1]);
  return (w) => {
    for (let j = 0; j < size; j++) diagonal.im[j] = column.im[0] + factor * w.diagonal[j];
    for (let j = 0; j < size - 1; j++) beside.im[j] = column.im[1] + factor * w.beside[j];
    return factorComplexTridiagonal({ lower: beside, diagonal, upper: beside });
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
  const factorBands = bandFactoriser(column, factor);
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
