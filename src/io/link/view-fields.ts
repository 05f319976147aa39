import { findParameter } from '../../engine/resolve';
import type { Study } from '../../engine/study';
import { tabsOf } from '../../engine/tabs';
import { PARTS, PLAIN_VIEW, type FigureView, type View } from '../../engine/view';
import { quote } from '../../engine/wording';
import type { Field } from './query';
import type { Reading } from './scene-fields';

/** Gives nothing for text that is not such a value. */
type Reader<T> = (text: string, study: Study) => T | undefined;
type Readers<T> = { [Key in keyof T]-?: Reader<T[Key]> };

const FIGURE_ID = /^[a-z][a-zA-Z0-9-]{0,40}$/;

const oneOf =
  <const T extends string>(options: readonly T[]): Reader<T> =>
  (text) =>
    options.find((option) => option === text);

const numbers =
  (length: number): Reader<number[]> =>
  (text) => {
    const list = text.split(',').map((item) => (item.trim() === '' ? NaN : Number(item)));
    return list.length === length && list.every(Number.isFinite) ? list : undefined;
  };

const listOf =
  (item: Reader<string>): Reader<string[]> =>
  (text, study) => {
    const list = text === '' ? [] : [...new Set(text.split(','))];
    return list.every((entry) => item(entry, study) !== undefined) ? list : undefined;
  };

const figureId: Reader<string> = (text) => (FIGURE_ID.test(text) ? text : undefined);

const VIEW_READERS: Readers<Omit<View, 'figures' | 'pins'>> = {
  tab: (text, study) => oneOf(tabsOf(study))(text, study),
  mode: oneOf(['present', 'embed']),
  along: (text, study) => study.refinement?.axes.find(({ parameter }) => parameter === text)?.parameter,
  sweep: (text, study) => (findParameter(study, text)?.kind === 'number' ? text : undefined),
  metric: (text, study) => (Object.hasOwn(study.metrics, text) ? text : undefined),
  enlarge: figureId,
  sliders: listOf((text, study) => findParameter(study, text) && text),
  show: listOf(figureId),
};

const FIGURE_READERS: Readers<FigureView> = {
  draw: oneOf(['surface', 'heatmap', 'table']),
  part: oneOf(PARTS),
  frame: (text) => (/^\d{1,6}$/.test(text) ? Number(text) : undefined),
  xScale: oneOf(['linear', 'log']),
  yScale: oneOf(['linear', 'log']),
  camera: numbers(9),
  xRange: numbers(2),
  yRange: numbers(2),
};

function fieldsOf(prefix: string, keys: string[], values: object): Field[] {
  const given = new Map<string, unknown>(Object.entries(values));
  return keys.flatMap((key): Field[] => (given.get(key) === undefined ? [] : [[prefix + key, String(given.get(key))]]));
}

/** All of a view but its pins. A figure's choices are written `<figure>.<choice>`. */
export function viewFields(view: View): Field[] {
  const own = fieldsOf('', Object.keys(VIEW_READERS), {
    ...view,
    tab: view.tab === PLAIN_VIEW.tab ? undefined : view.tab,
  });
  return [
    ...own,
    ...Object.entries(view.figures).flatMap(([id, figure]) => fieldsOf(`${id}.`, Object.keys(FIGURE_READERS), figure)),
  ];
}

function readerOf(key: string): { figure?: string; choice: string; read: Reader<unknown> } | undefined {
  if (Object.hasOwn(VIEW_READERS, key)) return { choice: key, read: VIEW_READERS[key as keyof typeof VIEW_READERS] };
  const [figure, choice, ...rest] = key.split('.');
  const known = rest.length === 0 && FIGURE_ID.test(figure) && Object.hasOwn(FIGURE_READERS, choice);
  return known ? { figure, choice, read: FIGURE_READERS[choice as keyof FigureView] } : undefined;
}

export function isViewField([key]: Field): boolean {
  return readerOf(key) !== undefined;
}

export function readViewFields(fields: readonly Field[], { study, problems }: Reading): View {
  const own: Record<string, unknown> = {};
  const figures = new Map<string, FigureView>();
  for (const [key, text] of fields) {
    const reader = readerOf(key);
    const value = reader?.read(text, study);
    if (!reader || value === undefined) problems.push({ message: `${key} cannot be ${quote(text)} here` });
    else if (reader.figure === undefined) own[key] = value;
    else figures.set(reader.figure, { ...figures.get(reader.figure), [reader.choice]: value });
  }
  return { ...PLAIN_VIEW, ...own, figures: Object.fromEntries(figures) };
}
