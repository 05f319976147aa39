import { FormulaError, quote } from './formula-error';
import { functionNamed } from './names';
import { isAtom, type Token } from './tokens';

/** Where the left factor stands. */
export interface FactorPlace {
  inDivisor: boolean;
  inExponent: boolean;
}

/** Refuses two factors side by side wherever people read them in two ways, such as `1/2x` and `e^2x`. */
export function checkImplicitProduct(tokens: Token[], index: number, place: FactorPlace, text: string): void {
  const problem = problemOf(tokens, index, place, text);
  if (problem) throw new FormulaError(problem, { start: tokens[index - 1].start, end: tokens[index].end });
}

function problemOf(tokens: Token[], index: number, place: FactorPlace, text: string): string | undefined {
  const [left, right] = [tokens[index - 1], tokens[index]];
  const touching = left.end === right.start;
  const typed = text.slice(left.start, right.end);
  // The check of names has the better message for `sin x`.
  if (left.kind === 'name' && functionNamed(left.text) && !place.inDivisor && !place.inExponent) return undefined;
  if (right.kind === 'number') return `an operator is missing before ${quote(right.text)}`;
  if (left.kind === 'number' && touching && /^e$/i.test(right.text) && tokens[index + 1]?.text !== '^') {
    return `${quote(typed)} is ambiguous; finish the exponent, as in \`2e-3\`, or write \`2*e\``;
  }
  if (place.inDivisor) return 'a product after `/` is ambiguous; write it as in `1/(2x)` or `(1/2)*x`';
  if (place.inExponent && isAtom(left) && !endsExponent(left, right, tokens[index - 2])) {
    return 'a product after `^` is ambiguous; write it as in `e^(2x)` or `e^2*x`';
  }
  return undefined;
}

/** True of `x^2(1-x)`, `x^2 y` and `e^-t sin(x)`, which everyone reads alike. */
function endsExponent(exponent: Token, next: Token, before: Token): boolean {
  const spaced = exponent.end < next.start;
  const bracketed = next.kind !== 'name';
  return exponent.kind === 'number' && before.text === '^' ? spaced || bracketed : spaced && bracketed;
}
