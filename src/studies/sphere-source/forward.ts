import type { RealFormula } from '../../formula/formula';
import { interiorGrid } from '../../numerics/grid';
import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { factorTridiagonal, type Tridiagonal } from '../../numerics/linear/tridiagonal';
import type { Values } from './parameters';

interface Model {
  source: RealFormula;
  initial: RealFormula;
}

interface Scheme {
  /** The time by which the memory ages in a step. */
  ageing: (step: number) => number;
  /** h²(−u_rr − 2u_r/r) at node i is −below·u_(i−1) + (below + above)·u_i − above·u_(i+1). */
  below: (i: number) => number;
  above: (i: number) => number;
}

const SCHEMES: Record<Values['dataScheme'], Scheme> = {
  // Central differences. The first node is not coupled to the centre, which therefore needs no condition.
  corrected: { ageing: (step) => step, below: (i) => 1 - 1 / i, above: (i) => 1 + 1 / i },
  // The printed weights lack the step, and the printed matrix holds the centre at zero.
  printed: { ageing: () => 1, below: () => 1, above: (i) => 1 + 2 / i },
};

/** shift·I − Δ on the interior nodes. */
function shiftedLaplacian({ below, above }: Scheme, radius: number, intervals: number, shift: number): Tridiagonal {
  const scale = (intervals / radius) ** 2;
  const indices = new Float64Array(intervals - 1).map((_, i) => i + 1);
  return {
    lower: indices.slice(1).map((i) => -scale * below(i)),
    diagonal: indices.map((i) => shift + scale * (below(i) + above(i))),
    upper: indices.slice(0, -1).map((i) => -scale * above(i)),
  };
}

/**
 * Finite differences on a grid `refine` times finer. The kernel is an exponential, so one array H carries the whole
 * past exactly: (w − Δ) uᵏ = f + w uᵏ⁻¹ − ρ Hᵏ⁻¹ and Hᵏ = ρ Hᵏ⁻¹ + w (uᵏ − uᵏ⁻¹), with w = (1 − ρ)/(α dt).
 * Returns u at the interior nodes of the coarse grid, a row for each time.
 */
export function solveForward({ alpha, T, radius, nx, nt, refine, dataScheme }: Values, model: Model): Matrix {
  const [intervals, steps, scheme] = [refine * nx, refine * nt, SCHEMES[dataScheme]];
  const exponent = (-alpha * scheme.ageing(T / steps)) / (1 - alpha);
  const [rho, w] = [Math.exp(exponent), (-Math.expm1(exponent) * steps) / (alpha * T)];
  const stepper = factorTridiagonal(shiftedLaplacian(scheme, radius, intervals, w));
  const nodes = interiorGrid(0, radius, intervals);
  const f = model.source.sample(nodes);
  const u = model.initial.sample(nodes).slice();
  const [H, next] = [new Float64Array(u.length), new Float64Array(u.length)];
  const field = createMatrix(nt + 1, nx - 1);
  const record = (level: number): void => {
    const row = matrixRow(field, level);
    for (let i = 1; i < nx; i++) row[i - 1] = u[refine * i - 1];
  };
  record(0);
  for (let k = 1; k <= steps; k++) {
    for (let i = 0; i < u.length; i++) next[i] = f[i] + w * u[i] - rho * H[i];
    stepper.solve(next, next);
    for (let i = 0; i < u.length; i++) H[i] = rho * H[i] + w * (next[i] - u[i]);
    u.set(next);
    if (k % refine === 0) record(k / refine);
  }
  return field;
}
