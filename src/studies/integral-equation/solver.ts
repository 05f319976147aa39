import { observe } from '../../engine/inverse/data';
import { invert } from '../../engine/inverse/inversion';
import { whiteNoise } from '../../engine/inverse/noise';
import { linearSolution } from '../../engine/inverse/solution';
import type { Solver } from '../../engine/solver';
import type { RealFormula } from '../../formula/formula';
import { midpointGrid } from '../../numerics/grid';
import { createMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { multiplyVector } from '../../numerics/linear/products';
import { scaled } from '../../numerics/vector';
import { matrixBasis } from '../../regularisation/basis';
import { singularTriplets } from '../../numerics/linear/spectral';
import { kernelFigure } from './figures';
import { COLUMNS, menu, type Values } from './parameters';

/** The data are integrated on cells this many times smaller, which avoids the inverse crime. */
const DATA_REFINEMENT = 3;

/** K(x_i, y_j) for the data's nodes x_i, and the midpoints y_j of `cells` cells. */
function sampleKernel({ xMin, xMax, nx }: Values, kernel: RealFormula, cells: number): Matrix {
  const samples = kernel.grid(midpointGrid(xMin, xMax, nx), midpointGrid(xMin, xMax, cells), (xMax - xMin) / cells);
  return transpose(createMatrix(cells, nx, samples));
}

function integrate(values: Values, kernel: RealFormula, exact: RealFormula): Float64Array {
  const { xMin, xMax, nx } = values;
  const cells = DATA_REFINEMENT * nx;
  const masses = scaled(exact.sample(midpointGrid(xMin, xMax, cells)), (xMax - xMin) / cells);
  return multiplyVector(sampleKernel(values, kernel, cells), masses);
}

export const solve: Solver<Values> = (values, context) => {
  const { xMin, xMax, nx } = values;
  const nodes = midpointGrid(xMin, xMax, nx);
  const weights = new Float64Array(nx).fill(1 / nx);
  const kernel = context.formula('kernel');
  const operator = [kernel, xMin, xMax, nx];
  const truth = values.exact === '' ? undefined : context.formula('exact').sample(nodes);
  const data = observe(values, context, {
    nodes,
    columns: COLUMNS,
    weights,
    beyond: 'hold',
    simulate() {
      const exact = context.formula('exact');
      return context.stage('data', [...operator, exact], () => integrate(values, kernel, exact));
    },
    noise: whiteNoise,
  });
  const samples = context.stage('kernel', operator, () => sampleKernel(values, kernel, nx));
  const triplets = context.stage('singular system', operator, () => singularTriplets(samples));
  const inversion = invert(values, context, menu, {
    system: { multipliers: scaled(triplets.values, (xMax - xMin) / nx) },
    right: matrixBasis(triplets.right, weights),
    left: matrixBasis(triplets.left, weights),
    unknown: { name: 'solution', axes: ['y', 'f(y)'], nodes, truth },
    data,
  });
  return linearSolution(inversion, { figures: () => [kernelFigure(samples, nodes)] });
};
