import { InputError } from '../engine/input-error';
import type { Run } from '../engine/run';
import { quote } from '../engine/wording';
import { toCsv } from '../io/export/csv';
import { figureTable } from '../io/export/figure-table';
import { readLink } from '../io/link/link';
import { solveRequest, type Report, type Request } from '../library/solve-request';
import { decodeBytes } from '../table/decode';
import { MAX_BYTES } from '../table/limits';
import { TableError } from '../table/table-error';
import { readArguments } from './arguments';
import { alignColumns } from './columns';
import { readBytes, writeInto } from './files';

const OPTIONS = {
  example: { type: 'string' },
  set: { type: 'string', multiple: true },
  measurements: { type: 'string' },
  json: { type: 'boolean' },
  out: { type: 'string' },
} as const;

/** Unlike the page, which opens what it can, the command refuses a link that has lost anything: a script would not see the notice. */
async function startingPoint(target: string): Promise<Request & { notices: string[] }> {
  if (!target.includes('#') && !/^https?:/.test(target)) return { study: target, notices: [] };
  const { state, problems, notices } = await readLink(target);
  if (problems.length > 0) throw new InputError(problems[0].message, problems[0].parameter);
  return { study: state.study, ...state.scene, notices };
}

function readAssignment(text: string): [string, string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InputError(`--set takes name=value, not ${quote(text)}`);
  return [text.slice(0, equals).trim(), text.slice(equals + 1)];
}

function readMeasurements(path: string): string {
  try {
    const text = decodeBytes(readBytes(path, MAX_BYTES));
    if (text.trim() === '') throw new InputError(`measurements: ${path} is empty`, 'measurements');
    return text;
  } catch (error) {
    throw error instanceof TableError ? new InputError(`measurements: ${error.message}`, 'measurements') : error;
  }
}

function writeFigures(folder: string, result: Run): void {
  const figures = new Map([...result.workbench(), ...result.figures()].map((figure) => [figure.id, figure]));
  for (const [id, figure] of figures) writeInto(folder, `${id}.csv`, toCsv(figureTable(figure)));
}

function reportText({ study, example, metrics, warnings, link }: Report): string {
  const rows = Object.entries(metrics).map(([name, value]) => [name, String(value)]);
  return [
    `${study}, example ${example}`,
    alignColumns(rows, '  '),
    ...warnings.map((warning) => `Warning: ${warning}`),
    `Link: ${link}`,
  ].join('\n');
}

export async function runCommand(args: string[]): Promise<number> {
  const { values: options, positionals } = readArguments(args, OPTIONS, 1);
  if (positionals.length === 0) throw new InputError('run needs a study or a link; fracscope list names the studies');
  const start = await startingPoint(positionals[0]);
  const set = {
    ...start.set,
    ...Object.fromEntries((options.set ?? []).map(readAssignment)),
    ...(options.measurements === undefined ? {} : { measurements: readMeasurements(options.measurements) }),
  };
  const { report, result } = await solveRequest({ study: start.study, example: options.example ?? start.example, set });
  if (options.out !== undefined) writeFigures(options.out, result);
  const whole = { ...report, warnings: [...start.notices, ...result.warnings()] };
  console.log(options.json ? JSON.stringify(whole) : reportText(whole));
  return 0;
}
