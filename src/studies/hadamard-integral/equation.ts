import type { Context } from '../../engine/solver';
import { tabulateMatrix } from '../../numerics/linear/matrix';
import { gamma } from '../../numerics/special/gamma';
import type { Powers } from './examples';
import { directSums, separatedSums, type KernelTerm, type KnownSums } from './known-sums';
import type { Values } from './parameters';
import type { Mesh } from './weights';

/** An equation on a mesh. Arrays are indexed [m][n]. */
export interface Equation {
  mesh: Mesh;
  source: Float64Array;
  /** Only at n, m ≥ 1: on the lower edges u is the source. */
  exact?: Float64Array;
  /** K(x_n, y_m, x_i, y_j, u). */
  kernel(n: number, m: number, i: number, j: number, u: number): number;
  /** Reads the solution from `u` as it fills. */
  knownSums(u: Float64Array): KnownSums;
}

/** ∫₀^Z s^r (Z − s)^(−a) ds = Γ(r + 1) Γ(1 − a)/Γ(r + 2 − a) Z^(r + 1 − a), at each Z of `logs`. */
function powerIntegrals(r: number, a: number, logs: Float64Array): Float64Array {
  const factor = (gamma(r + 1) * gamma(1 - a)) / gamma(r + 2 - a);
  return logs.map((z) => factor * z ** (r + 1 - a));
}

/** The examples, on [1, 2]², where X = log x and Y = log y. */
export function powerEquation({ p, q, k }: Powers, { alpha, beta }: Values, mesh: Mesh): Equation {
  const { x, y } = mesh;
  const [width, height] = [x.nodes.length, y.nodes.length];
  const [xPower, yPower] = [x.logs.map((z) => z ** p), y.logs.map((z) => z ** q)];
  const [xPlain, xRaised] = [0, 1].map((more) => powerIntegrals(k * p + more, alpha, x.logs));
  const [yPlain, yRaised] = [0, 1].map((more) => powerIntegrals(k * q + more, beta, y.logs));
  const outer = (n: number, m: number): number => x.nodes[n] * y.nodes[m] * y.nodes[m];
  const power = (u: number): number => (k === 1 ? u : u * u);
  const terms: KernelTerm[] = [
    { outer, inner: (_i, _j, u) => power(u) },
    { outer: () => 1, inner: (i, j, u) => (x.logs[i] + y.logs[j]) * power(u) },
  ];
  const source = (m: number, n: number): number =>
    xPower[n] * yPower[m] - (outer(n, m) * xPlain[n] + xRaised[n]) * yPlain[m] - xPlain[n] * yRaised[m];
  return {
    mesh,
    source: tabulateMatrix(height, width, source).data,
    exact: tabulateMatrix(height - 1, width - 1, (m, n) => xPower[n + 1] * yPower[m + 1]).data,
    kernel: (n, m, i, j, u) => (outer(n, m) + x.logs[i] + y.logs[j]) * power(u),
    knownSums: (u) => separatedSums(terms, mesh, u),
  };
}

export function ownEquation(values: Values, mesh: Mesh, context: Context): Equation {
  const [x, y] = [mesh.x.nodes, mesh.y.nodes];
  const formula = context.formula('kernel');
  const kernel: Equation['kernel'] = (n, m, i, j, u) => formula.at(x[n], y[m], x[i], y[j], u);
  const whole: KernelTerm = { outer: () => 1, inner: (i, j, u) => kernel(i, j, i, j, u) };
  return {
    mesh,
    source: context.formula('source').grid(x, y),
    exact: values.exact === '' ? undefined : context.formula('exact').grid(x.subarray(1), y.subarray(1)),
    kernel,
    knownSums: (u) =>
      formula.uses('x') || formula.uses('y') ? directSums(formula, mesh, u) : separatedSums([whole], mesh, u),
  };
}
