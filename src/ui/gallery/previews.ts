import { create } from 'zustand';
import { solveAside } from '../../../workers/pool';
import type { Figure } from '../../engine/figure';
import type { Study } from '../../engine/study';

/** The main figure of each study's first example, by the study's id. */
export const usePreviews = create<Partial<Record<string, Figure>>>()(() => ({}));

/** Solves the studies that have no preview yet, until `signal` aborts. */
export function computePreviews(studies: readonly Study[], signal: AbortSignal): void {
  const missing = studies.filter(({ id }) => !usePreviews.getState()[id]);
  if (missing.length === 0) return;
  const jobs = missing.map(({ id, examples }) => ({
    study: id,
    scene: { example: examples[0].id },
    views: 'figures' as const,
  }));
  solveAside(jobs, ({ value }, index) => usePreviews.setState({ [missing[index].id]: value?.figures[0] }), signal);
}
