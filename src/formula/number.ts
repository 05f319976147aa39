import { compileReal } from './compile';
import { FormulaError, quote } from './formula-error';
import { hasAmbiguousComma, readPlainNumber } from './plain-number';

/** A finite number, typed as a decimal or as a formula without variables. */
export function readNumber(text: string): number {
  const plain = readPlainNumber(text);
  if (plain !== undefined) return plain;
  const typed = text.trim();
  if (typed === '') throw new FormulaError('is empty; type a number');
  if (hasAmbiguousComma(typed)) {
    const readings = `${typed.replace(',', '')} or ${typed.replace(',', '.')}`;
    throw new FormulaError(`${quote(typed)} is ambiguous; write ${readings}`, { start: 0, end: text.length });
  }
  return compileReal(text, { variables: [], constants: {} }).sample()[0];
}
