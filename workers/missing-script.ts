import { connectWorker, type Connection, type ConnectionEvents, type Solver } from './connection';
import type { Failure, Reply } from './protocol';
import scriptAddress from './solver.worker.ts?worker&url';

const ANSWER_MS = 3000;

const MISSING: Failure = { cause: 'download', message: 'the solver could not be loaded' };

const listeners = new Set<() => void>();

export function onMissingScript(listener: () => void): void {
  listeners.add(listener);
}

async function scriptIsMissing(): Promise<boolean> {
  try {
    const { ok, headers } = await fetch(scriptAddress, { signal: AbortSignal.timeout(ANSWER_MS) });
    // Some hosts answer for a missing file with a page.
    return !ok || headers.get('Content-Type')?.startsWith('text/html') === true;
  } catch {
    return true;
  }
}

/** A worker whose script cannot be fetched looks like a crash. Here it fails its call as a download, and the next call tries again. */
export function connectIfFetched(events: ConnectionEvents): Connection {
  let open = true;
  let failCall: (() => void) | undefined;
  let connection: Connection | undefined;

  async function explainCrash(): Promise<void> {
    const missing = await scriptIsMissing();
    if (!open) return;
    if (!missing) return events.onCrash();
    connection = undefined;
    failCall?.();
    listeners.forEach((listener) => listener());
  }

  const connect = (): Connection => (connection ??= connectWorker({ ...events, onCrash: () => void explainCrash() }));

  const ask = <T>(call: (solver: Solver) => Promise<Reply<T>>): Promise<Reply<T>> =>
    new Promise((resolve, reject) => {
      failCall = () => resolve({ failure: MISSING });
      call(connect().solver).then(resolve, reject);
    });

  connect();
  return {
    solver: {
      solve: (job) => ask((solver) => solver.solve(job)),
      advance: (analysis) => ask((solver) => solver.advance(analysis)),
    },
    close() {
      open = false;
      connection?.close();
    },
  };
}
