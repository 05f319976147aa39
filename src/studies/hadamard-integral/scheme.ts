/** The block-by-block scheme: u_nm = g_nm + Σ A_ni B_mj K(x_n, y_m, x_i, y_j, u_ij), solved row by row. */
import { solveImplicitScalar, solveImplicitSystem } from '../../numerics/nonlinear/implicit-step';
import { allFinite } from '../../numerics/vector';
import type { Equation } from './equation';

const NEWTON_TOLERANCE = 1e-12;
/** The first parabola reaches node 2, so nodes 1 and 2 are solved together. */
const STRIP = [1, 2];
const FIRST_INTERIOR = 3;

export interface Failure {
  n: number;
  m: number;
  /** `ahead`: the kernel has no value at ξ > x or η > y, where the strips need it. */
  cause: 'ahead' | 'notFinite' | 'newton';
}

export interface Surface {
  /** Indexed [m][n]; NaN at the nodes that a failure left unsolved. */
  u: Float64Array;
  failure?: Failure;
}

/** Given `startValues`, laid out like the exact solution, the strips take them and are not solved. */
export function march(
  equation: Equation,
  startValues: Float64Array | undefined,
  progress: (fraction: number) => void,
): Surface {
  const [width, height] = [equation.mesh.x.nodes.length, equation.mesh.y.nodes.length];
  const u = equation.source.slice();
  for (let m = 1; m < height; m++) u.fill(NaN, m * width + 1, (m + 1) * width);
  const knownSums = equation.knownSums(u);
  const strip = (columns: number[], rows: number[]): Failure | undefined => {
    if (!startValues) return solveBlock(equation, u, columns, rows);
    for (const m of rows) for (const n of columns) u[m * width + n] = startValues[(m - 1) * (width - 1) + n - 1];
    return undefined;
  };
  let failure = strip(STRIP, STRIP);
  for (let n = FIRST_INTERIOR; n < width && !failure; n++) failure = strip([n], STRIP);
  for (let m = FIRST_INTERIOR; m < height && !failure; m++) {
    failure = strip(STRIP, [m]) ?? solveRow(equation, u, m, knownSums(m));
    progress(m / height);
  }
  return { u, failure };
}

/** One scalar equation at each interior node of row m. */
function solveRow(
  { mesh, source, kernel }: Equation,
  u: Float64Array,
  m: number,
  knownSum: (n: number) => number,
): Failure | undefined {
  const [width, height] = [mesh.x.nodes.length, mesh.y.nodes.length];
  let n = FIRST_INTERIOR;
  const ownTerm = (value: number): number => kernel(n, m, n, m, value);
  for (; n < width; n++) {
    const node = m * width + n;
    const known = source[node] + knownSum(n);
    const weight = mesh.x.weights.data[n * width + n] * mesh.y.weights.data[m * height + m];
    u[node] = solveImplicitScalar(ownTerm, weight, known, u[node - 1], NEWTON_TOLERANCE);
    if (Number.isNaN(u[node])) {
      return { n, m, cause: Number.isFinite(known + ownTerm(u[node - 1])) ? 'newton' : 'notFinite' };
    }
  }
  return undefined;
}

/** The coupled system of a block of a strip: four nodes at the corner, and otherwise two. */
function solveBlock(equation: Equation, u: Float64Array, columns: number[], rows: number[]): Failure | undefined {
  const { mesh, source, kernel } = equation;
  const [width, height] = [mesh.x.nodes.length, mesh.y.nodes.length];
  const [left, bottom] = [columns[0], rows[0]];
  const nodes = rows.flatMap((m) => columns.map((n) => ({ n, m })));
  const term = (n: number, m: number, i: number, j: number, value: number): number =>
    mesh.x.weights.data[n * width + i] * mesh.y.weights.data[m * height + j] * kernel(n, m, i, j, value);
  const known = nodes.map(({ n, m }) => {
    let total = source[m * width + n];
    for (let j = 0; j < bottom + rows.length; j++) {
      const end = j < bottom ? left + columns.length : left;
      for (let i = 0; i < end; i++) total += term(n, m, i, j, u[j * width + i]);
    }
    return total;
  });
  const f = (block: Float64Array, out: Float64Array): void =>
    nodes.forEach(({ n, m }, row) => {
      out[row] = nodes.reduce((total, other, k) => total + term(n, m, other.n, other.m, block[k]), 0);
    });
  const guess = Float64Array.from(nodes, ({ m }) => u[m * width + left - 1]);
  const block = guess.slice();
  if (!solveImplicitSystem({ known, f }, block, NEWTON_TOLERANCE).converged) {
    const last = nodes[nodes.length - 1];
    const isDefinedAt = (i: number, j: number): boolean => Number.isFinite(kernel(left, bottom, i, j, guess[0]));
    if (!isDefinedAt(left, bottom)) return { ...nodes[0], cause: 'notFinite' };
    return { ...nodes[0], cause: !isDefinedAt(last.n, last.m) ? 'ahead' : allFinite(known) ? 'newton' : 'notFinite' };
  }
  nodes.forEach(({ n, m }, k) => (u[m * width + n] = block[k]));
  return undefined;
}
