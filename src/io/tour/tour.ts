import { InputError } from '../../engine/input-error';
import type { Problem } from '../../engine/study';
import { quote } from '../../engine/wording';
import { STUDY_IDS } from '../../studies/catalogue';
import { readAddress } from '../link/query';

/** What is said of a scene. All but the title are rich text, and any may be empty. */
export interface SceneText {
  title: string;
  caption: string;
  question: string;
  /** Hidden until it is asked for. */
  answer: string;
}

export interface TourScene extends SceneText {
  /** Its state, as the part of an address from `#`. It is checked when it opens, as any link is. */
  link: string;
}

export interface Tour {
  /** Only a shipped tour has one. */
  id?: string;
  title: string;
  scenes: readonly TourScene[];
}

export interface ReadTour {
  tour: Tour;
  /** What could not be read. The tour holds the rest. */
  problems: Problem[];
}

export const MOST_SCENES = 60;
export const MOST_CHARACTERS: Readonly<Record<keyof SceneText, number>> = {
  title: 100,
  caption: 1000,
  question: 400,
  answer: 600,
};

/** For the links of all the scenes together. With the limits on text, it keeps a whole tour within one address. */
export const MOST_STATE_CHARACTERS = 1_000_000;

export function stateCharacters(scenes: readonly TourScene[]): number {
  return scenes.reduce((total, { link }) => total + link.length, 0);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function readText(value: unknown, field: keyof SceneText, owner: string, problems: Problem[]): string {
  const most = MOST_CHARACTERS[field];
  if (typeof value !== 'string') {
    if (value !== undefined) problems.push({ message: `the ${field} of ${owner} is not text, and is left out` });
    return '';
  }
  if (value.length > most)
    problems.push({ message: `the ${field} of ${owner} is cut to the limit of ${most} characters` });
  return value.slice(0, most);
}

function faultOfLink(link: string, room: number): string | undefined {
  if (link.length > room)
    return `the scenes' values and data may take ${MOST_STATE_CHARACTERS.toLocaleString('en-GB')} characters in all`;
  const { route } = readAddress(link);
  return STUDY_IDS.includes(route) ? undefined : `its link ${quote(link)} names no study of this release`;
}

function readScene(given: unknown, name: string, room: number, problems: Problem[]): TourScene[] {
  const leaveOut = (fault: string): [] => (problems.push({ message: `${name} is left out: ${fault}` }), []);
  if (!isRecord(given) || typeof given.link !== 'string') return leaveOut('it has no link');
  const fault = faultOfLink(given.link, room);
  if (fault) return leaveOut(fault);
  const text = (field: keyof SceneText): string => readText(given[field], field, name, problems);
  return [
    {
      title: text('title'),
      caption: text('caption'),
      question: text('question'),
      answer: text('answer'),
      link: given.link,
    },
  ];
}

/** Keeps all of a tour that is valid. Throws an `InputError` if it has scenes and none of them is. */
export function readTour(title: unknown, given: readonly unknown[]): ReadTour {
  const problems: Problem[] = [];
  const scenes: TourScene[] = [];
  for (const [index, scene] of given.slice(0, MOST_SCENES).entries()) {
    scenes.push(...readScene(scene, `scene ${index + 1}`, MOST_STATE_CHARACTERS - stateCharacters(scenes), problems));
  }
  if (given.length > 0 && scenes.length === 0) throw new InputError(`no scene can be read (${problems[0].message})`);
  if (given.length > MOST_SCENES) problems.push({ message: `only the first ${MOST_SCENES} scenes are kept` });
  return { tour: { title: readText(title, 'title', 'the tour', problems), scenes }, problems };
}

/** A scene as it is written down: without its empty texts, or anything else that its object holds. */
export function writtenScene({ title, caption, question, answer, link }: TourScene): Partial<TourScene> {
  return Object.fromEntries(Object.entries({ title, caption, question, answer, link }).filter(([, text]) => text));
}
