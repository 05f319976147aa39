import { FormulaError, quote } from './formula-error';
import { checkImplicitProduct, type FactorPlace } from './implicit-product';
import { MAX_NESTING } from './limits';
import { suggest } from './suggest';
import type { Token } from './tokens';

/** The inside of one pair of brackets, or the whole formula. */
interface Group extends FactorPlace {
  /** The index of the opening bracket; −1 for the whole formula. */
  opening: number;
  /** The nesting at the opening bracket. */
  depth: number;
  /** Signs and powers in the current factor. */
  factorDepth: number;
  conditions: number;
  /** Each `?` that still lacks its `:`. */
  questions: Token[];
}

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

function group(opening: number, depth: number): Group {
  return { opening, depth, factorDepth: 0, conditions: 0, questions: [], inDivisor: false, inExponent: false };
}

function nesting({ depth, factorDepth, conditions }: Group): number {
  return depth + factorDepth + conditions;
}

function endsValue(token: Token | undefined): boolean {
  return token?.kind === 'number' || token?.kind === 'name' || token?.kind === 'close';
}

/**
 * Checks the order of the tokens, and writes them out for the parser with every product explicit. A number, name or
 * function becomes `t<index>`, which leads from a node back to its place and keeps the parser's own keywords out.
 */
export function explicitSource(tokens: Token[], text: string): string {
  return new SourceWriter(tokens, text).write();
}

class SourceWriter {
  private readonly outer: Group[] = [];
  private group = group(-1, 0);

  constructor(
    private readonly tokens: Token[],
    private readonly text: string,
  ) {}

  write(): string {
    const last = this.tokens.at(-1);
    if (!last) throw new FormulaError('is empty');
    const pieces = this.tokens.map((token, index) => {
      const piece = this.piece(token, index);
      if (nesting(this.group) <= MAX_NESTING) return piece;
      throw new FormulaError(`is nested more deeply than the limit of ${MAX_NESTING} levels`, token);
    });
    if (!endsValue(last)) throw new FormulaError(`a value is missing after ${this.typed(last)}`, last);
    const unclosed = this.tokens[this.group.opening];
    if (unclosed) throw new FormulaError(`${this.typed(unclosed)} is never closed`, unclosed);
    this.checkQuestions();
    return pieces.join(' ');
  }

  private piece(token: Token, index: number): string {
    const afterValue = endsValue(this.tokens[index - 1]);
    if (token.kind !== 'operator' && token.kind !== 'close') {
      return (afterValue ? this.implicitProduct(index) : '') + (token.kind === 'open' ? this.open(index) : `t${index}`);
    }
    if (afterValue) return token.kind === 'close' ? this.close(token) : this.binary(token, index);
    if (token.text !== '+' && token.text !== '-') {
      throw new FormulaError(`a value is missing before ${this.typed(token)}`, token);
    }
    this.group.factorDepth++;
    return token.text;
  }

  private implicitProduct(index: number): string {
    checkImplicitProduct(this.tokens, index, this.group, this.text);
    this.startFactor(false);
    return '* ';
  }

  private startFactor(inDivisor: boolean): void {
    Object.assign(this.group, { inDivisor, inExponent: false, factorDepth: 0 });
  }

  private open(index: number): string {
    this.outer.push(this.group);
    this.group = group(index, nesting(this.group) + 1);
    return '(';
  }

  private close(token: Token): string {
    const enclosing = this.outer.pop();
    if (!enclosing || CLOSING[this.tokens[this.group.opening].text] !== token.text) {
      throw new FormulaError(`${this.typed(token)} has no matching opening bracket`, token);
    }
    this.checkQuestions();
    this.group = enclosing;
    return ')';
  }

  private binary(token: Token, index: number): string {
    if (token.text === '^') return this.power(token, index);
    this.startFactor(token.text === '/');
    if (token.text === ',') this.checkComma(token);
    // The middle of `?:` is bracketed, or the parser takes the `:` after a nested condition for a range.
    if (token.text === '?') {
      this.group.questions.push(token);
      this.group.conditions++;
      return '? (';
    }
    if (token.text !== ':') return token.text;
    if (!this.group.questions.pop()) throw new FormulaError('`:` has no `?` before it', token);
    return ') :';
  }

  private power(token: Token, index: number): string {
    const before = this.tokens[index - 1];
    if (before.kind === 'close' && /[⁰¹²³⁴-⁹]/.test(this.text[before.end - 1])) {
      throw new FormulaError('a power after a superscript is ambiguous; add brackets', token);
    }
    this.group.inExponent = true;
    this.group.factorDepth++;
    return '^';
  }

  private checkComma(comma: Token): void {
    this.checkQuestions();
    const callee: Token | undefined = this.tokens[this.group.opening - 1];
    if (callee?.kind === 'function') return;
    if (/^\d,\d$/.test(this.text.slice(comma.start - 1, comma.end + 1)) && callee?.kind !== 'name') {
      throw new FormulaError('unexpected `,`; in a formula, write decimals with a point, as in 1.5', comma);
    }
    if (callee?.kind !== 'name') throw new FormulaError('unexpected `,` outside the brackets of a function', comma);
    const meant = suggest(callee.text, []);
    const hint = meant ? `did you mean \`${meant}\`?` : 'its brackets cannot hold a `,`';
    throw new FormulaError(`${this.typed(callee)} is not a function; ${hint}`, callee);
  }

  private checkQuestions(): void {
    const question = this.group.questions.at(-1);
    if (question) throw new FormulaError('`?` has no `:`; write `condition ? value : otherwise`', question);
  }

  private typed({ start, end }: Token): string {
    return quote(this.text.slice(start, end));
  }
}
