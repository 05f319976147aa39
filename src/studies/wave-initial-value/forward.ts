import type { RealFormula } from '../../formula/formula';
import { History } from '../../numerics/fractional/history';
import { l1Weights, weightsOnValues } from '../../numerics/fractional/l1-weights';
import { interiorGrid, timeGrid } from '../../numerics/grid';
import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';
import type { LinearSolver } from '../../numerics/linear/solver';
import { factorTridiagonal } from '../../numerics/linear/tridiagonal';
import { addScaled, everyNth, scaled, withZeroEnds } from '../../numerics/vector';
import type { Values } from './parameters';

type Model = Record<'initial' | 'initialVelocity' | 'source', RealFormula>;

/** The share of the new time level in u_xx + F. */
const IMPLICIT_SHARE = { midpoint: 0.5, backward: 1 };

/** shift·I − coupling·(1, −2, 1). */
function factorStep(size: number, shift: number, coupling: number): LinearSolver {
  const beside = new Float64Array(size - 1).fill(-coupling);
  return factorTridiagonal({
    lower: beside,
    diagonal: new Float64Array(size).fill(shift + 2 * coupling),
    upper: beside,
  });
}

/**
 * The L1 formula of order α − 1, applied to the velocity, on a grid `refine` times finer. With vᵏ = uᵏ − uᵏ⁻¹:
 * (B₀ − wL) vᵏ = Σ_(j<k) (B_(k−j−1) − B_(k−j)) vʲ + dt B_(k−1) b + L uᵏ⁻¹ + w Fᵏ + (1 − w) Fᵏ⁻¹.
 * Returns u on the coarse grid, a row for each time.
 */
export function solveForward({ alpha, T, nx, nt, refine, dataScheme }: Values, model: Model): Matrix {
  const [intervals, steps, w] = [refine * nx, refine * nt, IMPLICIT_SHARE[dataScheme]];
  const [dt, stiffness] = [T / steps, (intervals / Math.PI) ** 2];
  const x = interiorGrid(0, Math.PI, intervals);
  const times = timeGrid(T, steps);
  const B = scaled(l1Weights(alpha - 1, dt, steps), 1 / dt);
  const stepper = factorStep(x.length, B[0], w * stiffness);
  const history = new History(weightsOnValues(B), x.length);
  const b = model.initialVelocity.sample(x);
  const u = withZeroEnds(model.initial.sample(x));
  const v = new Float64Array(x.length);
  const field = createMatrix(nt + 1, nx + 1);
  matrixRow(field, 0).set(everyNth(u, refine));
  let before = model.source.sample(x, 0);
  for (let k = 1; k <= steps; k++) {
    const now = model.source.sample(x, times[k]);
    history.sums(v);
    for (let i = 0; i < v.length; i++) {
      const bending = stiffness * (u[i] - 2 * u[i + 1] + u[i + 2]);
      v[i] = dt * B[k - 1] * b[i] - v[i] + bending + w * now[i] + (1 - w) * before[i];
    }
    history.push(stepper.solve(v, v));
    addScaled(u.subarray(1, -1), 1, v);
    before = now;
    if (k % refine === 0) matrixRow(field, k / refine).set(everyNth(u, refine));
  }
  return field;
}
