/** Tensors here run through t slowest and x fastest, as sampled formulas and figures do. */
import { factorCholesky } from '../../numerics/linear/cholesky';
import { createMatrix, identityMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { addKronecker, kronecker } from '../../numerics/linear/products';
import { unlessSingular, type LinearSolver } from '../../numerics/linear/solver';
import { applyKronecker } from '../../numerics/linear/tensor';
import { addScaled, dot } from '../../numerics/vector';
import { createDirection, type Direction } from './direction';
import { spaceKernel, timeKernel } from './kernels';
import type { Sizes } from './parameters';

/** The x, y and t of a tensor grid. */
export type Grid = readonly [Float64Array, Float64Array, Float64Array];

/** The function w of least norm that satisfies the equation at the nodes. */
interface Collocant {
  norm: number;
  on(grid: Grid): Float64Array;
}

interface Collocation {
  nodes: Grid;
  /** Solves D_t^α w − Δw = g, given g at the nodes. */
  solve(rightSide: Float64Array): Collocant;
}

/** The inner products of the functions L K(·, node), for L = D_t^α − Δ. */
function gramMatrix(x: Direction, y: Direction, t: Direction): Matrix {
  const [unitX, unitY, unitT] = [x, y, t].map(({ nodes }) => identityMatrix(nodes.length));
  const size = unitX.rows * unitY.rows * unitT.rows;
  const gram = createMatrix(size, size);
  const add = (sign: number, inT: Matrix, inY: Matrix, inX: Matrix): void =>
    addKronecker(gram, sign, kronecker(inT, inY), inX);
  const addWithTranspose = (sign: number, inT: Matrix, inY: Matrix, inX: Matrix): void => {
    add(sign, inT, inY, inX);
    add(sign, transpose(inT), transpose(inY), transpose(inX));
  };
  add(1, t.derived, unitY, unitX);
  add(1, unitT, y.derived, unitX);
  add(1, unitT, unitY, x.derived);
  addWithTranspose(1, unitT, transpose(y.mixed), x.mixed);
  addWithTranspose(-1, transpose(t.mixed), unitY, x.mixed);
  addWithTranspose(-1, transpose(t.mixed), y.mixed, unitX);
  return gram;
}

function collocant(directions: readonly Direction[], gram: LinearSolver, rightSide: Float64Array): Collocant {
  const inBasis = applyKronecker(directions.map(({ toBasis }) => toBasis).reverse(), rightSide);
  const coefficients = gram.solve(inBasis);
  return {
    norm: Math.sqrt(dot(coefficients, inBasis)),
    on(grid) {
      const [x, y, t] = directions.map((direction, axis) => direction.basisAt(grid[axis]));
      const values = applyKronecker([t.derived, y.plain, x.plain], coefficients);
      addScaled(values, -1, applyKronecker([t.plain, y.derived, x.plain], coefficients));
      addScaled(values, -1, applyKronecker([t.plain, y.plain, x.derived], coefficients));
      return values;
    },
  };
}

/** Factors the system of a grid, for any number of right sides. Nothing if rounding has made it indefinite. */
export function createCollocation(alpha: number, { nx, ny, nt }: Sizes): Collocation | undefined {
  return unlessSingular(() => {
    const [x, y] = [nx, ny].map((intervals) => createDirection(spaceKernel, 2, intervals));
    const t = createDirection(timeKernel, alpha, nt);
    const gram = factorCholesky(gramMatrix(x, y, t));
    return {
      nodes: [x.nodes, y.nodes, t.nodes],
      solve: (rightSide: Float64Array) => collocant([x, y, t], gram, rightSide),
    };
  });
}
