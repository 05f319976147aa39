import { salvage } from '../../engine/edit';
import { InputError } from '../../engine/input-error';
import type { Settings, Value } from '../../engine/parameter';
import { findExample } from '../../engine/resolve';
import type { Problem, Scene, Study } from '../../engine/study';
import { quote } from '../../engine/wording';
import { readSettings } from '../settings';
import { pack, unpack, type Budget } from './pack';
import type { Field } from './query';

/** Longer text is compressed, under the key `name.z`. */
const BULKY_CHARACTERS = 200;

/** Longer text is left out of a link, which says so under the key `name.omitted`. */
export const MOST_VALUE_CHARACTERS = 1_000_000;

export function fitsInLink({ set }: Required<Scene>): boolean {
  return Object.values(set).every((value) => String(value).length <= MOST_VALUE_CHARACTERS);
}

function valueField(name: string, value: Value | undefined, main: Scene['set']): Field {
  const text = typeof value === 'number' ? String(value).replace('e+', 'e') : String(value);
  if (text.length <= BULKY_CHARACTERS) return [name, text];
  if (text.length > MOST_VALUE_CHARACTERS) return [`${name}.omitted`, '1'];
  return main?.[name] === text ? [`${name}.same`, '1'] : [`${name}.z`, pack(text)];
}

/** A pinned scene is given the `main` one's values, and refers to a bulky one that it shares. Bulky values come last, so that a cut loses least. */
export function sceneFields({ example, set }: Required<Scene>, main?: Scene['set']): Field[] {
  const fields = Object.entries(set).map(([name, value]) => valueField(name, value, main));
  return [['example', example], ...fields.toSorted((a, b) => Number(a[0].includes('.')) - Number(b[0].includes('.')))];
}

/** What reading one link shares between its parts. */
export interface Reading {
  study: Study;
  budget: Budget;
  problems: Problem[];
}

function fieldValue([key, text]: Field, { budget, problems }: Reading, main: Scene['set']): [string, Value][] {
  const [, name = key, form] = /^(\w+)\.(z|same|omitted)$/.exec(key) ?? [];
  try {
    if (form === 'omitted') throw new InputError('it was too large for a link; ask its sender for the saved file');
    const value =
      form === 'z'
        ? unpack(text, budget)
        : form === 'same'
          ? main && Object.hasOwn(main, name)
            ? main[name]
            : undefined
          : text;
    return value === undefined ? [] : [[name, value]];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push({ parameter: name, message: `${quote(name)} is lost: ${error.message}` });
    return [];
  }
}

function exampleOf(id: string | undefined, { study, problems }: Reading): string {
  try {
    if (id !== undefined) return findExample(study, id).id;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push({ parameter: error.parameter, message: error.message });
  }
  return study.examples[0].id;
}

/** The valid part of a scene. What was wrong with the rest joins the reading's problems. */
export async function readSceneFields(
  fields: readonly Field[],
  reading: Reading,
  main?: Scene['set'],
): Promise<Required<Scene>> {
  const example = exampleOf(fields.findLast(([key]) => key === 'example')?.[1], reading);
  const entries = fields.filter(([key]) => key !== 'example').flatMap((field) => fieldValue(field, reading, main));
  const set: Settings = await readSettings(reading.study, entries, reading.problems);
  const { scene, lost } = salvage(reading.study, { example, set });
  reading.problems.push(...lost);
  return scene;
}
