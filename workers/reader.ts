import { wrap } from 'comlink';
import type { Inspection } from '../src/io/inspect-table';
import { MAX_BYTES, MAX_MEGABYTES, pastLimit } from '../src/table/limits';
import type { Read } from './reader.worker';

/** Reads a table on a worker of its own, which ends with the work. Gives nothing if `signal` aborts first. */
export function readAside(signal: AbortSignal, ...request: Parameters<Read>): Promise<Inspection | undefined> {
  const [content] = request;
  if ((typeof content === 'string' ? content.length : content.size) > MAX_BYTES)
    return Promise.resolve({ fault: `the table ${pastLimit(MAX_MEGABYTES, 'MB')}` });
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Inspection | undefined>((resolve) => {
    const fail = (): void => resolve({ fault: 'the table reader could not be run; reload the page and try again' });
    signal.addEventListener('abort', () => resolve(undefined));
    worker.addEventListener('error', fail);
    wrap<Read>(worker)(...request).then(resolve, fail);
  }).finally(() => worker.terminate());
}
