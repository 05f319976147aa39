import { FormulaError, quote, type Span } from './formula-error';
import { functionNamed, GREEK_NAMES } from './names';

export interface Token extends Span {
  kind: 'number' | 'name' | 'function' | 'operator' | 'open' | 'close';
  /** The standard spelling: `^` for `**`, `alpha` for `α`. */
  text: string;
}

// prettier-ignore
const LOOKALIKES = new Map(Object.entries({
  '−': '-', '–': '-', '‐': '-', '‑': '-', '×': '*', '·': '*', '⋅': '*', '∙': '*', '∗': '*', '÷': '/', '∕': '/', '⁄': '/',
  '≤': '<=', '⩽': '<=', '≥': '>=', '⩾': '>=', '≠': '!=', '~=': '!=', '**': '^', '.^': '^', '.*': '*', './': '/',
}));

const CONDITION_HINT = 'chain comparisons, as in `0 < x < 1`, or nest `?:`';
const HINTS = new Map([
  ['=', 'type only the right-hand side, or compare with `==`'],
  ['%', 'write a percentage as a fraction, such as 0.05'],
  ['#', 'a formula has no comments'],
  ['!', 'write a factorial as `gamma(n+1)`'],
  ['|', 'write an absolute value as `abs(x)`'],
  ['&', CONDITION_HINT],
  [';', 'give one formula, and separate arguments with commas'],
  ['\\', 'write plain text rather than TeX, such as `sin(pi*x)/2`'],
]);

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const PATTERNS = {
  space: /[\s\u200b\u2060-\u2062]+/y,
  number: /(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:[eE][-+−–]?\d+)?/y,
  name: /[A-Za-z_]\w*|[\u0370-\u03ffµ\u{1d400}-\u{1d7cb}]/uy,
  superscript: /[⁻⁺]?[⁰¹²³⁴-⁹]+/y,
  operator: /\*\*|\.[*/^]|[<>=!~]=|[-+*/^<>?:,√−–‐‑×·⋅∙∗÷∕⁄≤⩽≥⩾≠]/y,
  open: /[([{]/y,
  close: /[)\]}]/y,
};
type Lexeme = keyof typeof PATTERNS;
const LEXEMES = Object.keys(PATTERNS) as Lexeme[];

/** Splits a formula into tokens in standard spelling, each with its place in the text as typed. */
export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    const [lexeme, typed] = lexemeAt(text, start);
    const span = { start, end: start + typed.length };
    tokens.push(...tokensOf(lexeme, typed, span));
    start = span.end;
  }
  markFunctions(tokens, text);
  return tokens.flatMap((token, index) => spellRoot(token, index, tokens));
}

function lexemeAt(text: string, start: number): [Lexeme, string] {
  for (const lexeme of LEXEMES) {
    PATTERNS[lexeme].lastIndex = start;
    const match = PATTERNS[lexeme].exec(text);
    if (match) return [lexeme, match[0]];
  }
  const [character] = text.slice(start, start + 2);
  const hint = HINTS.get(character);
  const span = { start, end: start + character.length };
  throw new FormulaError(`unexpected ${quote(character)}${hint ? `; ${hint}` : ''}`, span);
}

function tokensOf(lexeme: Lexeme, typed: string, span: Span): Token[] {
  const token = (kind: Token['kind'], text: string): Token => ({ kind, text, ...span });
  switch (lexeme) {
    case 'space':
      return [];
    case 'number':
      return [token('number', typed.replace(/[−–]/, '-'))];
    case 'name': {
      // Text copied from a PDF has italic letters of its own.
      const upright = typed.normalize('NFKC');
      return [token('name', GREEK_NAMES.get(upright) ?? upright)];
    }
    case 'superscript': {
      const digits = [...typed.replace(/[⁻⁺]/, '')].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('');
      const sign = typed.startsWith('⁻') ? [token('operator', '-')] : [];
      return [token('operator', '^'), token('open', '('), ...sign, token('number', digits), token('close', ')')];
    }
    default:
      return [token(lexeme, LOOKALIKES.get(typed) ?? typed)];
  }
}

/** A function's name before a bracket is a call whatever the scope holds, so a tree depends on its text alone. */
function markFunctions(tokens: Token[], text: string): void {
  tokens.forEach((token, index) => {
    const called = token.kind === 'name' && tokens[index + 1]?.kind === 'open' && functionNamed(token.text);
    const isSmallGamma = text.slice(token.start, token.end).normalize('NFKC') === 'γ';
    if (called && !isSmallGamma) Object.assign(token, { kind: 'function', text: called });
  });
}

/** Turns `√(…)` and `√x` into calls, where it is plain how far the root reaches. */
function spellRoot(token: Token, index: number, tokens: Token[]): Token[] {
  const next: Token | undefined = tokens[index + 1];
  if (token.text === '√') {
    if (next?.kind === 'open' || isAtom(next)) return [{ ...token, kind: 'function', text: 'sqrt' }];
    throw new FormulaError('`√` needs brackets, as in `√(1-x)`', token);
  }
  if (tokens[index - 1]?.text !== '√' || !isAtom(token)) return [token];
  if (next && (next.text === '^' || (next.kind !== 'operator' && next.kind !== 'close'))) {
    const span = { start: tokens[index - 1].start, end: next.end };
    throw new FormulaError('it is unclear how far `√` reaches; add brackets, as in `√(2x)` or `√(2)*x`', span);
  }
  return [{ ...token, kind: 'open', text: '(' }, token, { ...token, kind: 'close', text: ')' }];
}

export function isAtom(token: Token | undefined): boolean {
  return token?.kind === 'number' || token?.kind === 'name';
}
