import type { RealFormula } from '../../formula/formula';
import { dotAt } from '../../numerics/linear/kernels';
import { factorLu } from '../../numerics/linear/lu';
import { createMatrix, type Matrix } from '../../numerics/linear/matrix';
import { centralDifference } from '../../numerics/nonlinear/implicit-step';
import { addScaled, scaled } from '../../numerics/vector';
import { basisAt, cellwise, momentMatrix, type Mesh } from './mesh';
import type { StepEquation } from './step-equation';

/** The local Lax-Friedrichs flux between the traces a, on the left, and b. */
function laxFriedrichs(f: (u: number) => number, a: number, b: number): number {
  const speed = Math.max(Math.abs(centralDifference(f, a)), Math.abs(centralDifference(f, b)));
  return (f(a) + f(b) - (a === b ? 0 : speed * (b - a))) / 2;
}

/** The weak form of f(u)_x, with u = 0 outside the domain. */
function convectionTerm(
  flux: RealFormula,
  { cells, degree, width, rule, points, synthesis }: Mesh,
): StepEquation['nonlinear'] {
  const modes = degree + 1;
  const [left, right] = [basisAt(0, degree), basisAt(1, degree)];
  const slopeMoments = momentMatrix(rule, degree, 1);
  const atPoints = new Float64Array(points.length);
  const atFaces = new Float64Array(cells + 1);
  return (u, out) => {
    for (let face = 0; face <= cells; face++) {
      const before = face > 0 ? dotAt(right, 0, u, (face - 1) * modes, modes) : 0;
      const after = face < cells ? dotAt(left, 0, u, face * modes, modes) : 0;
      atFaces[face] = laxFriedrichs(flux.at, before, after);
    }
    cellwise(slopeMoments, flux.over(cellwise(synthesis, u, atPoints)), out);
    for (let cell = 0, k = 0; cell < cells; cell++) {
      for (let i = 0; i < modes; i++, k++)
        out[k] = (atFaces[cell + 1] * right[i] - atFaces[cell] * left[i] - out[k]) / width;
    }
  };
}

/** (B₀ + εL) u + f(u)_x = H + g, where L is the fractional Laplacian and B₀ the `leading` memory weight. */
export function convectionEquation(
  leading: number,
  epsilon: number,
  laplacian: Matrix,
  flux: RealFormula,
  mesh: Mesh,
): StepEquation {
  const { size } = mesh;
  const matrix = createMatrix(size, size, scaled(laplacian.data, epsilon));
  for (let k = 0; k < size; k++) matrix.data[k * size + k] += leading;
  const factored = factorLu(matrix);
  return {
    matrix: () => matrix,
    solveLinear: (b) => void factored.solve(b, b),
    nonlinear: flux.uses('u') ? convectionTerm(flux, mesh) : (_, out) => void out.fill(0),
    reach: 1,
    addSource: (known, source) => addScaled(known, 1, source),
  };
}
