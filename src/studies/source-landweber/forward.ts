import type { Context } from '../../engine/solver';
import { History } from '../../numerics/fractional/history';
import { l1Weights } from '../../numerics/fractional/l1-weights';
import { interiorGrid, timeGrid } from '../../numerics/grid';
import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { factorTridiagonal } from '../../numerics/linear/tridiagonal';
import { addScaled, everyNth, withZeroEnds } from '../../numerics/vector';
import type { Values } from './parameters';
import { spaceOperator } from './space-operator';

/**
 * The L1 scheme on a grid `refine` times finer, which shares nothing with the inversion's Mittag-Leffler formula:
 * (B₀ + A) uᵏ = B₀ uᵏ⁻¹ − Σ_(j≥1) B_j (uᵏ⁻ʲ − uᵏ⁻ʲ⁻¹) + q(t_k) f. Returns u on the coarse grid, a row for each time.
 */
export function solveForward({ alpha, T, nx, nt, refine }: Values, context: Context): Matrix {
  const [intervals, steps] = [refine * nx, refine * nt];
  const f = context.formula('source').sample(interiorGrid(0, 1, intervals));
  const q = context.formula('timeFactor').sample(timeGrid(T, steps));
  const B = l1Weights(alpha, T / steps, steps);
  const A = spaceOperator(context, intervals);
  const stepper = factorTridiagonal({ ...A, diagonal: A.diagonal.map((entry) => entry + B[0]) });
  const history = new History(B, f.length);
  const u = new Float64Array(f.length);
  const change = new Float64Array(f.length);
  const field = createMatrix(nt + 1, nx + 1);
  for (let k = 1; k <= steps; k++) {
    history.sums(change);
    for (let i = 0; i < u.length; i++) change[i] = B[0] * u[i] - change[i] + q[k] * f[i];
    addScaled(stepper.solve(change, change), -1, u);
    history.push(change);
    addScaled(u, 1, change);
    if (k % refine === 0) matrixRow(field, k / refine).set(everyNth(withZeroEnds(u), refine));
  }
  return field;
}
