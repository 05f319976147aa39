import { InputError } from '../../engine/input-error';
import type { Problem, Scene, Study } from '../../engine/study';
import { MOST_PINS, PLAIN_VIEW, type State } from '../../engine/view';
import { loadStudy, STUDY_IDS } from '../../studies/catalogue';
import { newBudget, type Budget } from './pack';
import { joinFields, readAddress, splitFields, writeAddress, type Field } from './query';
import { readSceneFields, sceneFields, type Reading } from './scene-fields';
import { isViewField, readViewFields, viewFields } from './view-fields';

export interface Opened {
  study: Study;
  state: State;
  /** What could not be read. The state holds the rest. */
  problems: Problem[];
  /** What was mended without loss. */
  notices: string[];
}

export function stateOf(study: Study, scene?: Required<Scene>): State {
  return { study: study.id, scene: scene ?? { example: study.examples[0].id, set: {} }, view: PLAIN_VIEW };
}

/** The part of an address from `#`. */
export function writeLink({ study, scene, view }: State): string {
  const pins = view.pins.map((pin): Field => ['pin', joinFields(sceneFields(pin, scene.set))]);
  const values = sceneFields(scene);
  const bulky = values.filter(([key]) => key.includes('.'));
  return writeAddress(study, [
    ...values.filter((field) => !bulky.includes(field)),
    ...viewFields(view),
    ...pins,
    ...bulky,
  ]);
}

async function readPins(fields: readonly Field[], reading: Reading, main: Required<Scene>): Promise<Required<Scene>[]> {
  if (fields.length > MOST_PINS) reading.problems.push({ message: `only the first ${MOST_PINS} pinned runs are kept` });
  const problems: Problem[] = [];
  const pins: Required<Scene>[] = [];
  for (const [, query] of fields.slice(0, MOST_PINS)) {
    pins.push(await readSceneFields(splitFields(query, problems), { ...reading, problems }, main.set));
  }
  reading.problems.push(...problems.map(({ message }) => ({ message: `in a pinned run, ${message}` })));
  return pins;
}

/** Opens all that can be read of a link. The bare address, and one to an unknown study, give the landing page. */
export async function readLink(link: string, budget: Budget = newBudget()): Promise<Opened> {
  const { route, fields, problems, notices } = readAddress(link);
  let study: Study;
  try {
    study = await loadStudy(route || STUDY_IDS[0]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    study = await loadStudy(STUDY_IDS[0]);
    return { study, state: stateOf(study), problems: [{ parameter: 'study', message: error.message }], notices };
  }
  const reading = { study, budget, problems };
  const isPin = ([key]: Field): boolean => key === 'pin';
  const scene = await readSceneFields(
    fields.filter((field) => !isPin(field) && !isViewField(field)),
    reading,
  );
  const view = {
    ...readViewFields(fields.filter(isViewField), reading),
    pins: await readPins(fields.filter(isPin), reading, scene),
  };
  return { study, state: { study: study.id, scene, view }, problems, notices };
}
