import { CATEGORIES, type Study } from '../../engine/study';

/** Lower case, without accents or punctuation: "schrodinger" finds Schrödinger. */
const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ');

/** Whether `text` has every word of `query`. */
export function matches(text: string, query: string): boolean {
  const haystack = fold(text);
  return fold(query)
    .split(' ')
    .every((word) => haystack.includes(word));
}

/** The studies whose names match, or if there are none, those whose examples, methods or notes do. */
export function searchStudies(studies: readonly Study[], query: string): Study[] {
  const names = ({ id, title, question, category, citation }: Study): string =>
    [id, title, question, CATEGORIES[category], citation?.text].join(' ');
  const everything = (study: Study): string =>
    [names(study), ...study.examples.map(({ title }) => title), ...study.notes.map(({ text }) => text)].join(' ');
  const named = studies.filter((study) => matches(names(study), query));
  return named.length > 0 ? named : studies.filter((study) => matches(everything(study), query));
}
