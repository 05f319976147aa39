import { proxy, wrap } from 'comlink';
import type { SolverApi } from './protocol';

export type Solver = Pick<SolverApi, 'solve' | 'advance'>;

export interface Connection {
  solver: Solver;
  /** Ends the worker at once, whatever it is doing. */
  close(): void;
}

export interface ConnectionEvents {
  onProgress(fraction: number): void;
  /** The worker died by itself. Called at most once, and never after `close`. */
  onCrash(): void;
}

export function connectWorker({ onProgress, onCrash }: ConnectionEvents): Connection {
  const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
  const remote = wrap<SolverApi>(worker);
  let open = true;
  const close = (): void => {
    open = false;
    worker.terminate();
  };
  const crash = (event?: unknown): void => {
    if (event instanceof Event) event.preventDefault();
    if (!open) return;
    close();
    onCrash();
  };
  worker.addEventListener('error', crash);
  // A worker that the browser kills sends no event, but it does let go of its lock.
  const lock = `fracscope-worker-${Math.random()}`;
  const progress = proxy((fraction: number) => void (open && onProgress(fraction)));
  void remote.connect(progress, lock).then((held: boolean) => void (held && navigator.locks.request(lock, crash)));
  return { solver: remote, close };
}
