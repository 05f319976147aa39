import { Lane } from './lane';
import type { Answer, Job, Reply } from './protocol';

const crashListeners = new Set<() => void>();

export function onWorkerCrash(listener: () => void): void {
  crashListeners.add(listener);
}

const newLane = (): Lane => new Lane(() => crashListeners.forEach((listener) => listener()));

/** Each lane starts its worker when it is first used, so that nothing slow ever stands before the main figure. */
export const lanes = { main: newLane(), analysis: newLane(), pins: newLane() };

/** Solves jobs in order on a worker of their own, which ends with them or when `signal` aborts. */
export function solveAside(
  jobs: readonly Job[],
  onReply: (reply: Reply<Answer>, index: number) => void,
  signal?: AbortSignal,
): void {
  const lane = newLane();
  signal?.addEventListener('abort', () => lane.stop());
  let done = 0;
  lane.submit({
    async perform(solver) {
      while (done < jobs.length) onReply(await solver.solve(jobs[done]), done++);
      lane.stop();
    },
    onAbandoned: () => onReply({ failure: { cause: 'program', message: 'the solver crashed twice' } }, done),
  });
}
