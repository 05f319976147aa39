import { complexArray, type ComplexArray } from '../complex';
import type { ComplexMatrix } from './complex-matrix';
import { swapAt } from './kernels';
import { requireLength, squareSize } from './matrix';
import { requirePivot, type LinearSolver } from './solver';
import { divideEntry, subtractMultiple, subtractRowProduct } from './complex-kernels';

/** LU with partial pivoting, of a copy of the matrix. Throws `SingularMatrixError`. */
export function factorComplexLu(matrix: ComplexMatrix): LinearSolver<ComplexArray> {
  const size = squareSize(matrix);
  const lu = { re: matrix.re.slice(), im: matrix.im.slice() };
  const swaps = Int32Array.from({ length: size }, (_, k) => eliminate(lu, size, k));
  return {
    size,
    solve(b, out = complexArray(size)) {
      requireLength(b.re, size);
      out.re.set(b.re);
      out.im.set(b.im);
      for (let i = 0; i < size; i++) {
        swapAt(out.re, i, swaps[i], 1);
        swapAt(out.im, i, swaps[i], 1);
        subtractRowProduct(out, i, lu, i * size, 0, i);
      }
      for (let i = size - 1; i >= 0; i--) {
        const diagonal = i * size + i;
        subtractRowProduct(out, i, lu, diagonal + 1, i + 1, size - i - 1);
        divideEntry(out, i, lu.re[diagonal], lu.im[diagonal]);
      }
      return out;
    },
  };
}

/** Eliminates column k, and returns the row that was swapped with row k. */
function eliminate(lu: ComplexArray, size: number, k: number): number {
  const { re, im } = lu;
  const magnitude = (i: number): number => Math.abs(re[i * size + k]) + Math.abs(im[i * size + k]);
  let best = k;
  for (let i = k + 1; i < size; i++) {
    if (magnitude(i) > magnitude(best)) best = i;
  }
  requirePivot(magnitude(best), k);
  swapAt(re, k * size, best * size, size);
  swapAt(im, k * size, best * size, size);
  const diagonal = k * size + k;
  for (let entry = diagonal + size; entry < re.length; entry += size) {
    divideEntry(lu, entry, re[diagonal], im[diagonal]);
    subtractMultiple(lu, entry + 1, re[entry], im[entry], diagonal + 1, size - k - 1);
  }
  return best;
}
