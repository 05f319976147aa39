import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { InputError } from '../engine/input-error';
import { solveRequest, type Request } from '../library/solve-request';
import { readArguments } from './arguments';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function readRequest(line: string): Request {
  let parsed: unknown;
  try {
    parsed = JSON.parse(line);
  } catch {
    throw new InputError('the line is not JSON');
  }
  if (!isObject(parsed) || typeof parsed.study !== 'string')
    throw new InputError('the line must be an object with the id of a "study"');
  const { study, example = null, set = null } = parsed;
  if (example !== null && typeof example !== 'string') throw new InputError('"example" must be the id of an example');
  if (set !== null && !isObject(set)) throw new InputError('"set" must be an object of values by parameter name');
  return { study, example: example ?? undefined, set: set ?? undefined };
}

async function answer(line: string): Promise<object> {
  try {
    return (await solveRequest(readRequest(line))).report;
  } catch (error) {
    return { error: error instanceof InputError ? error.message : `internal error: ${String(error)}` };
  }
}

/** One line out for each line in that is not blank. An error is an answer, so the status stays 0. */
export async function batch(args: string[]): Promise<number> {
  readArguments(args, {}, 0);
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    // Trimming also drops a byte-order mark.
    if (line.trim() === '') continue;
    if (!process.stdout.write(`${JSON.stringify(await answer(line.trim()))}\n`)) await once(process.stdout, 'drain');
  }
  return 0;
}
