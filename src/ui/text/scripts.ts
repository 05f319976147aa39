export interface Run {
  text: string;
  script?: 'sub' | 'sup';
}

/** Splits a label at its `_{…}` and `^{…}`. */
export function splitScripts(label: string): Run[] {
  return label
    .split(/([_^]\{[^{}]*\})/)
    .map((text, index): Run =>
      index % 2 === 0 ? { text } : { text: text.slice(2, -1), script: text[0] === '_' ? 'sub' : 'sup' },
    )
    .filter(({ text }) => text !== '');
}

const PLAIN = '0123456789+−';
const SCRIPTS = { sub: '₀₁₂₃₄₅₆₇₈₉₊₋', sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻' };

/** A label without markup: numerals in Unicode's own scripts, and anything else after `_` or `^`. */
export function inLine(label: string): string {
  const runs = splitScripts(label).map(({ text, script }) => {
    if (!script) return text;
    const marks = [...text].map((character) => SCRIPTS[script][PLAIN.indexOf(character)]);
    return marks.every(Boolean) ? marks.join('') : `${script === 'sub' ? '_' : '^'}${text}`;
  });
  return runs.join('');
}
