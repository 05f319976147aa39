import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../engine/input-error';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'it is a file, not a folder',
  EACCES: 'permission is denied',
};

function worded<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot ${action}: ${REASONS[code ?? ''] ?? message}`);
  }
}

/** Refuses a file larger than `mostBytes` without reading it. */
export function readBytes(path: string, mostBytes: number): Uint8Array {
  return worded(`read ${path}`, () => {
    if (statSync(path).size > mostBytes)
      throw new Error(`it is larger than the limit of ${Math.floor(mostBytes / 2 ** 20)} MB`);
    return readFileSync(path);
  });
}

export function writeInto(folder: string, name: string, text: string): void {
  worded(`write to ${folder}`, () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, name), text);
  });
}
