import type { Runnable } from '../engine/run';
import type { Solver } from '../engine/solver';
import { loadStudy } from './catalogue';

/** Kept apart from the catalogue, so that the page's bundle holds no solver. */
export async function loadRunnable(id: string): Promise<Runnable> {
  const study = await loadStudy(id);
  const module: { solve: Solver } = await import(`./${id}/solver.ts`);
  return { study, solve: module.solve };
}
