import { existsSync } from 'node:fs';
import { InputError } from '../engine/input-error';
import { tableOf } from '../engine/inverse/truth';
import type { Settings } from '../engine/parameter';
import type { Run } from '../engine/run';
import { quote } from '../engine/wording';
import { toCsv } from '../io/export/csv';
import { figureTable } from '../io/export/figure-table';
import { inspectTable } from '../io/inspect-table';
import { readLink, type Opened } from '../io/link/link';
import { readSavedFile } from '../io/saved-file';
import { solveRequest, type Report, type Request } from '../library/solve-request';
import { loadStudy, STUDY_IDS } from '../studies/catalogue';
import { MAX_BYTES } from '../table/limits';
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

/** Nothing for the id of a study. */
function opening(target: string): Promise<Opened> | undefined {
  if (STUDY_IDS.includes(target)) return undefined;
  const isLink = target.includes('#') || /^https?:/.test(target);
  if (existsSync(target) || (!isLink && /\.json$/i.test(target))) return readSavedFile(readBytes(target, MAX_BYTES));
  return isLink ? readLink(target) : undefined;
}

/** Unlike the page, which opens what it can, the command refuses a link or file that has lost anything: a script would not see the notice. */
async function startingPoint(target: string): Promise<Request & { notices: string[] }> {
  const opened = await opening(target);
  if (!opened) return { study: target, notices: [] };
  const { state, problems, notices } = opened;
  if (problems.length > 0) throw new InputError(problems[0].message, problems[0].parameter);
  return { study: state.study, ...state.scene, notices };
}

function readAssignment(text: string): [string, string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InputError(`--set takes name=value, not ${quote(text)}`);
  return [text.slice(0, equals).trim(), text.slice(equals + 1)];
}

/** In the form in which the page stores a table, so that both give the same link. */
async function readMeasurements(path: string, study: string): Promise<Settings> {
  const table = tableOf(await loadStudy(study));
  if (!table) throw new InputError(`${study} takes no measurements`, 'measurements');
  const { measurements, fault } = inspectTable(readBytes(path, MAX_BYTES), table.parameter.columns);
  if (measurements === undefined) throw new InputError(`measurements: ${fault}`, table.name);
  return { [table.name]: measurements };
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
  if (positionals.length === 0)
    throw new InputError('run needs a study, a link or a saved file; fracscope list names the studies');
  const start = await startingPoint(positionals[0]);
  const set = {
    ...start.set,
    ...Object.fromEntries((options.set ?? []).map(readAssignment)),
    ...(options.measurements === undefined ? {} : await readMeasurements(options.measurements, start.study)),
  };
  const { report, result } = await solveRequest({ study: start.study, example: options.example ?? start.example, set });
  if (options.out !== undefined) writeFigures(options.out, result);
  const whole = { ...report, warnings: [...start.notices, ...result.warnings()] };
  console.log(options.json ? JSON.stringify(whole) : reportText(whole));
  return 0;
}
