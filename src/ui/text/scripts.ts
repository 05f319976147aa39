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
