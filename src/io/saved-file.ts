import { InputError } from '../engine/input-error';
import type { Problem, Scene } from '../engine/study';
import { MOST_PINS, type State } from '../engine/view';
import { quote } from '../engine/wording';
import { loadStudy } from '../studies/catalogue';
import { decodeBytes } from '../table/decode';
import { MAX_BYTES, MAX_MEGABYTES, pastLimit } from '../table/limits';
import { TableError } from '../table/table-error';
import type { Opened } from './link/link';
import { newBudget } from './link/pack';
import type { Field } from './link/query';
import { readSceneFields, type Reading } from './link/scene-fields';
import { readViewFields, viewFields } from './link/view-fields';

const FORMAT = 'fracscope';
const VERSION = 1;
const KEYS = ['format', 'version', 'study', 'example', 'set', 'view', 'pins'];
const MOST_VALUES = 500;

/** A pinned run that shares longer text with the main one refers to it, as `name.same`. */
const BULKY_CHARACTERS = 200;

type Json = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Throws an `InputError` for a size that is past the limit, so that such a file need not be read. */
export function checkSavedSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new InputError(`the file ${pastLimit(MAX_MEGABYTES, 'MB')}`);
}

function savedPin({ example, set }: Required<Scene>, main: Required<Scene>): object {
  const entries = Object.entries(set).map(([name, value]) =>
    String(value).length > BULKY_CHARACTERS && value === main.set[name] ? [`${name}.same`, 1] : [name, value],
  );
  return { example, set: Object.fromEntries(entries) };
}

/** The whole state as JSON. Throws an `InputError` if it would be too large to open again. */
export function writeSavedFile({ study, scene, view }: State): string {
  const saved = {
    format: FORMAT,
    version: VERSION,
    study,
    example: scene.example,
    set: scene.set,
    view: Object.fromEntries(viewFields(view)),
    pins: view.pins.map((pin) => savedPin(pin, scene)),
  };
  const text = `${JSON.stringify(saved, null, 2)}\n`;
  checkSavedSize(new TextEncoder().encode(text).length);
  return text;
}

function parse(content: string | Uint8Array): Json & { study: string } {
  checkSavedSize(content.length);
  let saved: unknown;
  try {
    saved = JSON.parse((typeof content === 'string' ? content : decodeBytes(content)).trim());
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof TableError)) throw error;
    throw new InputError('the file is not JSON, or is cut off or damaged');
  }
  if (!isObject(saved) || saved.format !== FORMAT) throw new InputError('the file was not saved by Fracscope');
  if (typeof saved.study !== 'string') throw new InputError('the file names no study');
  return { ...saved, study: saved.study };
}

/** A part of the file as the fields of a link, so that one set of checks serves both. */
function fieldsOf(part: string, given: unknown, problems: Problem[]): Field[] {
  if (given !== undefined && !isObject(given)) problems.push({ message: `"${part}" must hold values by name` });
  const entries = isObject(given) ? Object.entries(given) : [];
  if (entries.length > MOST_VALUES)
    problems.push({ message: `only the first ${MOST_VALUES} values of "${part}" are read` });
  return entries.slice(0, MOST_VALUES).flatMap(([name, value]): Field[] => {
    if (typeof value === 'string' || typeof value === 'number') return [[name, String(value)]];
    problems.push({ parameter: name, message: `${quote(name)} must be a number or text` });
    return [];
  });
}

function readScene({ example, set }: Json, reading: Reading, main?: Scene): Promise<Required<Scene>> {
  const { problems } = reading;
  const named = example === undefined ? [] : fieldsOf('example', { example }, problems);
  return readSceneFields([...fieldsOf('set', set, problems), ...named], reading, main?.set);
}

async function readPins(given: unknown, reading: Reading, main: Scene): Promise<Required<Scene>[]> {
  const scenes = Array.isArray(given) ? given.filter(isObject) : [];
  if (given !== undefined && !(Array.isArray(given) && given.length === scenes.length))
    reading.problems.push({ message: '"pins" must be a list of runs' });
  if (scenes.length > MOST_PINS) reading.problems.push({ message: `only the first ${MOST_PINS} pinned runs are kept` });
  const problems: Problem[] = [];
  const pins: Required<Scene>[] = [];
  for (const scene of scenes.slice(0, MOST_PINS)) pins.push(await readScene(scene, { ...reading, problems }, main));
  reading.problems.push(...problems.map(({ message }) => ({ message: `in a pinned run, ${message}` })));
  return pins;
}

function formProblems(saved: Json): Problem[] {
  const unknown = Object.keys(saved).find((key) => !KEYS.includes(key));
  const version = typeof saved.version === 'number' ? `format ${saved.version}` : 'an unstated format';
  return [
    ...(saved.version === VERSION ? [] : [`the file is in ${version}, and this release reads format ${VERSION}`]),
    ...(unknown === undefined ? [] : [`a saved file has no part named ${quote(unknown)}`]),
  ].map((message) => ({ message }));
}

/** Opens all that can be read of a saved file. Throws an `InputError` if that is nothing. */
export async function readSavedFile(content: string | Uint8Array): Promise<Opened> {
  const saved = parse(content);
  const study = await loadStudy(saved.study);
  const problems = formProblems(saved);
  const reading = { study, budget: newBudget(), problems };
  const scene = await readScene(saved, reading);
  const view = readViewFields(fieldsOf('view', saved.view, problems), reading);
  const pins = await readPins(saved.pins, reading, scene);
  return { study, state: { study: study.id, scene, view: { ...view, pins } }, problems, notices: [] };
}
