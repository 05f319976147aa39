import type { SweepRequest } from '../src/engine/analysis/sweep';
import type { Figure } from '../src/engine/figure';
import type { Problem, Scene } from '../src/engine/study';

export interface Job {
  study: string;
  scene: Scene;
  /** Which of the solution's figures to make. */
  views: 'figures' | 'workbench' | 'none';
  /** Leaves the figures unthinned, for export. */
  full?: boolean;
}

export interface Answer {
  metrics: Record<string, number>;
  warnings: string[];
  figures: Figure[];
}

/** Work of many runs, done on the side and shown as it fills in. */
export type Analysis = { study: string; scene: Scene } & (
  { kind: 'survey' } | { kind: 'convergence'; along?: string } | ({ kind: 'sweep' } & SweepRequest) | { kind: 'paper' }
);

export interface Instalment {
  figures: Figure[];
  done: boolean;
}

export interface Failure extends Problem {
  /** The user's input, a part of the program that could not be fetched, or a fault of the program. */
  cause: 'input' | 'download' | 'program';
}

export type Reply<T> = { value: T; failure?: undefined } | { value?: undefined; failure: Failure };

export interface SolverApi {
  /** Gives the worker its progress callback. It then holds the Web Lock `lock` for as long as it lives, and says whether it does. */
  connect(onProgress: (fraction: number) => void, lock: string): Promise<boolean>;
  solve(job: Job): Promise<Reply<Answer>>;
  /** Starts an analysis if one is given, and takes the current one a little further. */
  advance(analysis?: Analysis): Promise<Reply<Instalment>>;
}
