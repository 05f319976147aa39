import { expose } from 'comlink';
import { inspectTable, type Inspection, type TableChoices } from '../src/io/inspect-table';

async function read(content: Blob | string, wanted: readonly string[], choices: TableChoices): Promise<Inspection> {
  const bytes = typeof content === 'string' ? content : await content.arrayBuffer().catch(() => undefined);
  if (bytes === undefined) return { fault: 'the file could not be read; it may be a folder, or have changed since' };
  return inspectTable(typeof bytes === 'string' ? bytes : new Uint8Array(bytes), wanted, choices);
}

export type Read = typeof read;

expose(read);
