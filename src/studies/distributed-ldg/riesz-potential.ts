import { createMatrix, identityMatrix, tabulateMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { multiply } from '../../numerics/linear/products';
import { legendreIntegralFactors, legendreValues } from '../../numerics/polynomials/legendre';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { reciprocalGamma } from '../../numerics/special/gamma';
import { addScaled, dot } from '../../numerics/vector';
import { basisMatrix, momentMatrix, type Mesh } from './mesh';

const SHIFT_NODES = 24;
const SHIFTS = gaussLegendre(SHIFT_NODES, 0, 1);

/** C(y)_ij = ∫_y^1 φ_i(z) φ_j(z − y) dz, a polynomial in the shift y. */
function overlap(y: number, degree: number): Matrix {
  const rule = gaussLegendre(degree + 1, y, 1);
  return multiply(
    momentMatrix(rule, degree),
    basisMatrix(
      rule.nodes.map((z) => z - y),
      degree,
    ),
  );
}

/**
 * Weights at the Gauss nodes that integrate a polynomial against y^(μ−1)/Γ(μ) exactly, which Gauss's own cannot. The
 * moment of P_k(2y − 1) is, by symmetry, I^μ P_k at the right end of the interval, with the sign (−1)^k.
 */
function singularWeights(mu: number): Float64Array {
  const moments = legendreIntegralFactors(mu, 1, SHIFT_NODES - 1).map((moment, k) => (-1) ** k * (2 * k + 1) * moment);
  return SHIFTS.weights.map(
    (weight, q) => weight * dot(moments, legendreValues(2 * SHIFTS.nodes[q] - 1, SHIFT_NODES - 1)),
  );
}

/** J_d, the left-sided integral of order μ from a cell of width 1 to the one d cells on. */
function integralBlocks(mu: number, { cells, degree }: Mesh): Matrix[] {
  const overlaps = Array.from(SHIFTS.nodes, (y) => overlap(y, degree));
  const mirrored = overlaps.map(transpose);
  const singular = singularWeights(mu);
  const scale = reciprocalGamma(mu);
  const regular = (q: number, distance: number): number => SHIFTS.weights[q] * scale * distance ** (mu - 1);
  return Array.from({ length: cells }, (_, d) => {
    const block = createMatrix(degree + 1, degree + 1);
    SHIFTS.nodes.forEach((y, q) => {
      addScaled(block.data, d === 0 ? singular[q] : regular(q, d + y), overlaps[q].data);
      if (d > 0) addScaled(block.data, d === 1 ? singular[SHIFT_NODES - 1 - q] : regular(q, d - y), mirrored[q].data);
    });
    return block;
  });
}

/** F = h^μ (J + Jᵀ)/(2 cos(πμ/2)), the two-sided fractional integral of order μ on the mesh. It is block Toeplitz. */
export function rieszPotential(mu: number, mesh: Mesh): Matrix {
  if (mu === 0) return identityMatrix(mesh.size);
  const blocks = integralBlocks(mu, mesh);
  const modes = mesh.degree + 1;
  const scale = mesh.width ** mu / (2 * Math.cos((Math.PI * mu) / 2));
  const leftSided = (row: number, column: number): number => {
    const d = Math.floor(row / modes) - Math.floor(column / modes);
    return d < 0 ? 0 : blocks[d].data[(row % modes) * modes + (column % modes)];
  };
  return tabulateMatrix(
    mesh.size,
    mesh.size,
    (row, column) => scale * (leftSided(row, column) + leftSided(column, row)),
  );
}
