import { factorComplexLu } from '../../numerics/linear/complex-lu';
import { complexHalves, toComplexMatrix } from '../../numerics/linear/complex-matrix';
import { addScaledAt } from '../../numerics/linear/kernels';
import { createMatrix, identityMatrix, type Matrix } from '../../numerics/linear/matrix';
import { addKronecker } from '../../numerics/linear/products';
import { scaled } from '../../numerics/vector';
import type { Datum } from './data';
import { cellwise, splitParts, type Mesh } from './mesh';
import type { StepEquation } from './step-equation';

/** The projection of −i V(|u|², |v|²) times each field. */
function potentialTerm(
  potentials: readonly Datum[],
  { points, synthesis, projection }: Mesh,
): StepEquation['nonlinear'] {
  const atPoints = new Float64Array(2 * potentials.length * points.length);
  const fields = splitParts(atPoints, potentials.length).map(complexHalves);
  const densities = [new Float64Array(points.length), new Float64Array(points.length)];
  return (state, out) => {
    cellwise(synthesis, state, atPoints);
    fields.forEach(({ re, im }, field) => {
      for (let q = 0; q < re.length; q++) densities[field][q] = re[q] * re[q] + im[q] * im[q];
    });
    fields.forEach(({ re, im }, field) => {
      const [real, imaginary] = potentials[field].over(...densities);
      for (let q = 0; q < re.length; q++) {
        const productRe = real[q] * re[q] - imaginary[q] * im[q];
        re[q] = real[q] * im[q] + imaginary[q] * re[q];
        im[q] = -productRe;
      }
    });
    cellwise(projection, atPoints, out);
  };
}

/** B₀ + iεL for each field, acting on real and imaginary parts. */
function realForm(leading: number, epsilons: readonly number[], laplacian: Matrix): Matrix {
  const parts = 2 * epsilons.length;
  const rotations = createMatrix(parts, parts);
  epsilons.forEach((epsilon, field) => {
    rotations.data[2 * field * (parts + 1) + 1] = -epsilon;
    rotations.data[2 * field * (parts + 1) + parts] = epsilon;
  });
  const size = parts * laplacian.rows;
  const matrix = createMatrix(size, size, scaled(identityMatrix(size).data, leading));
  addKronecker(matrix, 1, rotations, laplacian);
  return matrix;
}

/**
 * The Schrödinger step of one field or two, divided by i: (B₀ + iεL) u − i V u = H − i g, where L is the fractional
 * Laplacian and B₀ the `leading` memory weight.
 */
export function schrodingerEquation(
  leading: number,
  epsilons: readonly number[],
  laplacian: Matrix,
  potentials: readonly Datum[],
  mesh: Mesh,
): StepEquation {
  const { size } = mesh;
  const factors = epsilons.map((epsilon) => {
    const matrix = toComplexMatrix(laplacian, { re: 0, im: epsilon });
    for (let k = 0; k < size; k++) matrix.re[k * size + k] += leading;
    return factorComplexLu(matrix);
  });
  return {
    matrix: () => realForm(leading, epsilons, laplacian),
    solveLinear: (b) =>
      splitParts(b, factors.length)
        .map(complexHalves)
        .forEach((field, k) => factors[k].solve(field, field)),
    nonlinear: potentialTerm(potentials, mesh),
    reach: 0,
    addSource(known, source) {
      for (let start = 0; start < known.length; start += 2 * size) {
        addScaledAt(known, start, 1, source, start + size, size);
        addScaledAt(known, start + size, -1, source, start, size);
      }
    },
  };
}
