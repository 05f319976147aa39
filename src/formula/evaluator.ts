import type { Argument } from './formula';
import { run, schedule, type Program, type Term } from './program';
import { pointLayout, tabulator, variableIndex, type Layout, type Tabulator } from './tabulate';

/** A program for one point, which leaves its results in its memory. */
export interface PointProgram extends Program {
  /** Runs it at point `index` of the leading variables, with the last variable as written to `memory[lastOffset]`. */
  runAt(index: number): void;
  lastOffset: number;
}

/** Evaluates the real terms of one formula, at one point or at many. */
export class Evaluator {
  private readonly tabulators = new Map<string, Tabulator>();

  constructor(
    private readonly roots: Term[],
    private readonly variableCount: number,
  ) {}

  tabulate(variables: Argument[], { lengths, axisBits }: Layout): Float64Array[] {
    const key = axisBits.join();
    const tabulate = this.tabulators.get(key) ?? tabulator(this.roots, axisBits, (1 << lengths.length) - 1);
    this.tabulators.set(key, tabulate);
    return tabulate(variables, lengths);
  }

  /** A program for one point, with the variable that each input takes. */
  pointwise(): Program & { sources: number[] } {
    const program = schedule(this.roots, () => false, 1);
    return { ...program, sources: program.inputs.map(({ term }) => variableIndex(term)) };
  }

  /** Computes once, at all the points, whatever does not depend on the last variable. */
  partial(leading: Argument[]): PointProgram {
    const isFixed = (term: Term): boolean => !(term.variables & (1 << (this.variableCount - 1)));
    const program = schedule(this.roots, isFixed, 1);
    const { steps, inputs } = program;
    const fixed = inputs.filter(({ term }) => isFixed(term));
    const offsets = fixed.map(({ offset }) => offset);
    const { lengths, axisBits } = pointLayout(leading);
    const stride = lengths.length;
    const tables = tabulator(
      fixed.map(({ term }) => term),
      axisBits,
      stride,
    )(leading, lengths);
    // One spare cell takes the last variable if the formula does not use it.
    const memory = Float64Array.from([...program.memory, 0]);
    const lastOffset = inputs.find(({ term }) => !isFixed(term))?.offset ?? memory.length - 1;
    const runAt = (index: number): void => {
      for (let k = 0; k < tables.length; k++) memory[offsets[k]] = tables[k][index * stride];
      run(steps, memory, 1);
    };
    return { ...program, memory, lastOffset, runAt };
  }
}
