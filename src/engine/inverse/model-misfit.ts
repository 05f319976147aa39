import { difference, norm } from '../../numerics/vector';
import type { LinearProblem } from './inversion';

/** √(Σ (d_n − κ_n f_n)²) before noise is added: how far the data are from the inversion's own model. It needs the truth. */
export function modelMisfit({ system, right, left = right, known, unknown, data }: LinearProblem): number | undefined {
  if (!unknown.truth) return undefined;
  const given = data.clean ?? data.noisy;
  const modelled = right.analyse(unknown.truth).map((value, n) => value * system.multipliers[n]);
  return norm(difference(left.analyse(known ? difference(given, known) : given), modelled));
}
