import { ComplexTerms, real, type Pair } from './complex-terms';
import { FormulaError } from './formula-error';
import { COMPARISONS, FUNCTIONS } from './functions';
import { isOrder, MAX_ORDER, mittagLefflerTerms } from './mittag-leffler-terms';
import type { Term } from './program';
import { ABSENT, Terms } from './terms';
import type { Tree, TreeOf } from './tree';

export interface Scope {
  /** What the formula is called, for its errors. */
  name?: string;
  variables: readonly string[];
  constants: Readonly<Record<string, number>>;
}

const COMPLEX_ONLY = ['re', 'im', 'conj', 'arg'];
const REAL_VALUED = ['re', 'im', 'abs', 'arg'];
const realOrNaN = (re: number, im: number): number => (im === 0 ? re : NaN);

/**
 * Turns a tree with checked names into real terms. Roots, logarithms and powers of negative numbers are complex if
 * `complex` is set or the formula uses i, re, im, conj or arg, and otherwise NaN.
 */
export function lower(tree: Tree, scope: Scope, complex: boolean): Pair {
  return new Lowering(scope, complex || speaksOfComplex(tree, scope)).value(tree);
}

function speaksOfComplex(tree: Tree, scope: Scope): boolean {
  if (tree.kind === 'name') return tree.name === 'i' && !isInScope('i', scope);
  if (tree.kind === 'number') return false;
  if (tree.kind === 'call' && COMPLEX_ONLY.includes(tree.name)) return true;
  return tree.operands.some((operand) => speaksOfComplex(operand, scope));
}

function isInScope(name: string, { variables, constants }: Scope): boolean {
  return variables.includes(name) || Object.hasOwn(constants, name);
}

class Lowering {
  private readonly terms = new Terms();
  private readonly pairs = new ComplexTerms(this.terms);

  constructor(
    private readonly scope: Scope,
    private readonly complex: boolean,
  ) {}

  value(tree: Tree): Pair {
    switch (tree.kind) {
      case 'number':
        return this.pairs.constant(Number(tree.text));
      case 'name':
        return this.named(tree.name);
      case 'negation':
        return this.pairs.negate(this.value(tree.operands[0]));
      case 'sum':
      case 'product':
        return this.chain(tree);
      case 'power':
        return this.power(this.value(tree.operands[0]), this.value(tree.operands[1]));
      case 'comparison':
        return real(this.comparison(tree));
      case 'condition':
        return this.condition(tree.operands);
      case 'call':
        return this.call(tree);
    }
  }

  private named(name: string): Pair {
    const { variables, constants } = this.scope;
    if (variables.includes(name)) return real(this.terms.variable(variables.indexOf(name)));
    if (Object.hasOwn(constants, name)) return this.pairs.constant(constants[name]);
    if (name === 'i') return this.pairs.timesI(this.pairs.constant(1));
    return this.pairs.constant(name === 'pi' ? Math.PI : Math.E);
  }

  private chain({ operands, operators }: TreeOf<'sum' | 'product'>): Pair {
    const methods = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;
    return operands
      .map((operand) => this.value(operand))
      .reduce((left, right, index) => this.pairs[methods[operators[index - 1]]](left, right));
  }

  private power(base: Pair, exponent: Pair): Pair {
    if (base.im !== ABSENT || exponent.im !== ABSENT) return this.pairs.power(base, exponent);
    const { value } = exponent.re;
    if (value === 2 || value === 3) return this.pairs.wholePower(base, value);
    const staysReal = !this.complex || Number.isInteger(value) || (base.re.value ?? -1) >= 0;
    return staysReal ? real(this.terms.apply('^', base.re, exponent.re)) : this.pairs.power(base, exponent);
  }

  private comparison({ operands, operators }: TreeOf<'comparison'>): Term {
    const sides = operands.map((operand) => this.realValue(operand, 'each side of a comparison'));
    return operators
      .map((operator, index) => this.terms.apply(COMPARISONS[operator], sides[index], sides[index + 1]))
      .reduce((earlier, next) => this.terms.select(earlier, next, this.terms.constant(0)));
  }

  private condition([test, whenTrue, whenFalse]: Tree[]): Pair {
    const holds = this.realValue(test, 'a condition');
    if (holds.value !== undefined && !Number.isNaN(holds.value)) return this.value(holds.value ? whenTrue : whenFalse);
    const [first, second] = [this.value(whenTrue), this.value(whenFalse)];
    return { re: this.terms.select(holds, first.re, second.re), im: this.terms.select(holds, first.im, second.im) };
  }

  private call({ name, operands }: TreeOf<'call'>): Pair {
    if (name === 'ml') return this.mittagLeffler(operands);
    if (name === 're') return real(this.value(operands[0]).re);
    if (name === 'im') return real(this.imaginaryPart(this.value(operands[0])));
    if (name === 'conj') return this.pairs.conjugate(this.value(operands[0]));
    const { real: onReals, complex: onComplex, leavesReals } = FUNCTIONS[name];
    if (!onComplex) {
      const values = operands.map((operand) => this.realValue(operand, `an argument of \`${name}\``));
      if (values.length === 1) return real(this.terms.apply(onReals, values[0]));
      return real(values.reduce((left, right) => this.terms.apply(onReals, left, right)));
    }
    const z = this.value(operands[0]);
    const staysReal = z.im === ABSENT && !(this.complex && leavesReals && (z.re.value ?? -1) < 0);
    return staysReal ? real(this.terms.apply(onReals, z.re)) : onComplex(this.pairs, z);
  }

  /** For a real x it is x − x rather than 0, so that it is not finite where x is not. */
  private imaginaryPart({ re, im }: Pair): Term {
    return im === ABSENT ? this.terms.subtract(re, re) : im;
  }

  private mittagLeffler([first, second, argument]: Tree[]): Pair {
    const [alpha, beta] = [first, second].map((tree) => this.realValue(tree, 'a parameter of `ml`'));
    if (alpha.value !== undefined && !isOrder(alpha.value)) {
      throw new FormulaError(`the order of \`ml\` must be in (0, ${MAX_ORDER}], but is ${alpha.value}`, first.span);
    }
    return mittagLefflerTerms(this.terms, alpha, beta, this.value(argument));
  }

  /** A value that is complex only where, say, a root has a negative argument is NaN there. One with i is refused. */
  private realValue(tree: Tree, role: string): Term {
    const { re, im } = this.value(tree);
    if (im.value === 0) return re;
    if (this.showsI(tree)) throw new FormulaError(`${role} must be real; use \`re\`, \`im\` or \`abs\``, tree.span);
    return this.terms.apply(realOrNaN, re, im);
  }

  private showsI(tree: Tree): boolean {
    if (tree.kind === 'name') return tree.name === 'i' && !isInScope('i', this.scope);
    if (tree.kind === 'number' || (tree.kind === 'call' && REAL_VALUED.includes(tree.name))) return false;
    return tree.operands.some((operand) => this.showsI(operand));
  }
}
