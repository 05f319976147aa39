import type { Cell } from '../../engine/figure';
import type { PlainTable } from './figure-table';
import { MATHS_SYMBOLS, TEXT_SYMBOLS } from './latex-symbols';

const USUAL_DIGITS = 5;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉₋₊';
const PLAIN_SCRIPTS = '0123456789-+';

/** Writes Unicode scripts, as in 10⁻⁵, with the marks that labels use. */
function markScripts(label: string): string {
  const marked = (mark: string, alphabet: string) => (run: string) =>
    `${mark}{${[...run]
      .map((character) => PLAIN_SCRIPTS[alphabet.indexOf(character)])
      .join('')
      .replace('-', '−')}}`;
  return label
    .replace(new RegExp(`[${SUPERSCRIPTS}]+`, 'g'), marked('^', SUPERSCRIPTS))
    .replace(new RegExp(`[${SUBSCRIPTS}]+`, 'g'), marked('_', SUBSCRIPTS));
}

function escape(text: string): string {
  const symbol = (character: string): string => {
    const maths = MATHS_SYMBOLS.get(character);
    return maths ? `\\ensuremath{${maths}}` : (TEXT_SYMBOLS.get(character) ?? character);
  };
  return [...text.replace(/[\s\p{Cc}]+/gu, ' ')].map(symbol).join('');
}

/** A label as LaTeX text. Nothing in it can act as a command. */
export function latexText(label: string): string {
  return markScripts(label)
    .split(/([_^]\{[^{}]*\})/)
    .map((piece, index) =>
      index % 2 === 0
        ? escape(piece)
        : `\\text${piece[0] === '_' ? 'sub' : 'super'}script{${escape(piece.slice(2, -1))}}`,
    )
    .join('');
}

function latexNumber(value: number, digits: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '' : `$${value < 0 ? '-' : ''}\\infty$`;
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return `$${value}$`;
  if (size >= 1e-3 && size < 1e4) return `$${Number(value.toPrecision(digits))}$`;
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return `$${Number(mantissa)} \\times 10^{${Number(exponent)}}$`;
}

/** After `\\`, a bracket or a star would be read as an argument. */
function latexRow(cells: readonly Cell[], digits: number): string {
  const row = cells
    .map((cell) => (typeof cell === 'number' ? latexNumber(cell, digits) : latexText(cell ?? '')))
    .join(' & ');
  return `  ${/^\s*[[*]/.test(row) ? '{}' : ''}${row} \\\\`;
}

/** A `tabular` that needs no package. */
export function toLatex({ columns, rows }: PlainTable, digits = USUAL_DIGITS): string {
  const alignment = columns.map((_, column) => (rows.some((row) => typeof row[column] === 'number') ? 'r' : 'l'));
  const rule = '  \\hline';
  const body = [rule, latexRow(columns, digits), rule, ...rows.map((row) => latexRow(row, digits)), rule];
  return [`\\begin{tabular}{${alignment.join('')}}`, ...body, '\\end{tabular}', ''].join('\n');
}
