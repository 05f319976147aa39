import { fold, type Operation, type Term } from './program';

/** A part that is absent, such as the imaginary part of a real value. Unlike a typed 0, it annuls even infinity. */
export const ABSENT: Term = { id: -1, variables: 0, value: 0, operands: [] };

/** Builds the terms of one formula. It folds constants, and makes a repeated term once. */
export class Terms {
  private count = 0;
  private readonly made = new Map<Operation | 'constant' | 'variable', Map<string, Term>>();

  constant(value: number): Term {
    return this.once('constant', Object.is(value, -0) ? '-0' : String(value), { variables: 0, value, operands: [] });
  }

  variable(index: number): Term {
    return this.once('variable', String(index), { variables: 1 << index, operands: [] });
  }

  apply(operation: Operation, ...operands: Term[]): Term {
    const variables = operands.reduce((all, operand) => all | operand.variables, 0);
    if (variables === 0)
      return this.constant(
        fold(
          operation,
          operands.map(({ value }) => value ?? NaN),
        ),
      );
    return this.once(operation, operands.map(({ id }) => id).join(), { variables, operation, operands });
  }

  add(a: Term, b: Term): Term {
    if (a === ABSENT) return b;
    return b === ABSENT ? a : this.apply('+', a, b);
  }

  subtract(a: Term, b: Term): Term {
    return b === ABSENT ? a : this.apply('-', a, b);
  }

  /** As 0 − a, which never gives −0 and so never crosses a branch cut. */
  negate(a: Term): Term {
    return this.subtract(ABSENT, a);
  }

  multiply(a: Term, b: Term): Term {
    if (a === ABSENT || b === ABSENT) return ABSENT;
    if (a.value === 1) return b;
    return b.value === 1 ? a : this.apply('*', a, b);
  }

  divide(a: Term, b: Term): Term {
    return a === ABSENT && b !== ABSENT ? ABSENT : this.apply('/', a, b);
  }

  select(condition: Term, whenTrue: Term, whenFalse: Term): Term {
    return whenTrue === ABSENT && whenFalse === ABSENT ? ABSENT : this.apply('select', condition, whenTrue, whenFalse);
  }

  private once(family: Operation | 'constant' | 'variable', key: string, parts: Omit<Term, 'id'>): Term {
    const members = this.made.get(family) ?? new Map<string, Term>();
    const term = members.get(key) ?? { id: this.count++, ...parts };
    this.made.set(family, members.set(key, term));
    return term;
  }
}
