/** Positions in the text as typed: `start` is included and `end` is not. */
export interface Span {
  start: number;
  end: number;
}

/** A fault in a formula. The message does not name the formula: `formula` does, for the caller to prefix. */
export class FormulaError extends Error {
  override readonly name = 'FormulaError';
  readonly span?: Span;

  constructor(
    message: string,
    span?: Span,
    readonly formula?: string,
  ) {
    super(message);
    this.span = span && { start: span.start, end: span.end };
  }
}

const MAX_QUOTED_LENGTH = 40;

/** The user's text for a message, cut short if it is long. */
export function quote(text: string): string {
  return `\`${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}\``;
}
