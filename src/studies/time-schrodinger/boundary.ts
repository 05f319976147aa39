import { complexDifference, largestComplexModulus, type ComplexArray } from '../../numerics/complex';
import { uniformGrid } from '../../numerics/grid';
import type { Values } from './parameters';

/** Prime, so that the points miss the zeros of the usual waves. */
const EDGE_INTERVALS = 13;
/** A mismatch below this, relative to the size of the function, does not show. */
const VISIBLE = 1e-6;

/** A function along a line, finite or not. */
type OnLine = (x: number | Float64Array, y: number | Float64Array) => ComplexArray;

/** Whether a function whose modulus reaches about `size` fails to vanish on the walls, or to be periodic. */
export function breaksBoundary({ method, lengthX, lengthY }: Values, onLine: OnLine, size: number): boolean {
  const [x, y] = [uniformGrid(0, lengthX, EDGE_INTERVALS), uniformGrid(0, lengthY, EDGE_INTERVALS)];
  const opposites = [
    [onLine(0, y), onLine(lengthX, y)],
    [onLine(x, 0), onLine(x, lengthY)],
  ];
  const defects =
    method === 'legendre' ? opposites.flat() : opposites.map(([near, far]) => complexDifference(near, far));
  return defects.some((defect) => largestComplexModulus(defect) > VISIBLE * size);
}
