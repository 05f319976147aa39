import { create } from 'zustand';
import type { Answer, Failure, Job } from '../../../workers/protocol';
import type { Figure } from '../../engine/figure';
import type { Scene } from '../../engine/study';

export type Phase = 'working' | 'done' | 'failed' | 'stopped' | 'awaiting-consent';

export interface Ghost {
  scene: Required<Scene>;
  figures: readonly Figure[];
  metrics: Readonly<Record<string, number>>;
}

export interface AnalysisResult {
  phase: Phase;
  figures: readonly Figure[];
  failure?: Failure;
}

export interface Results {
  phase: Phase;
  /** From 0 to 1, once the running job has reported. */
  progress?: number;
  /** The last good answer of this study. It stays while the next is computed, or is refused. */
  answer?: Answer & { job: Job };
  failure?: Failure;
  analysis: AnalysisResult;
  ghosts: readonly Ghost[];
  /** The main figure that is now on the screen. */
  drawn?: Figure;
}

export const NO_ANALYSIS: AnalysisResult = { phase: 'done', figures: [] };

export const useResults = create<Results>()(() => ({ phase: 'working', analysis: NO_ANALYSIS, ghosts: [] }));

export const results = (): Results => useResults.getState();
