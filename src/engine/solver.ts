import type { ComplexFormula, RealFormula } from '../formula/formula';
import type { Figure } from './figure';
import type { Current, Settings } from './parameter';

/** Formulas count by their text and the parameters that they name, so they can be given as they are. */
export type StageInput = number | string | boolean | undefined | { readonly key: string };

/** What the engine lends a solver for one run. */
export interface Context {
  /**
   * Computes a costly stage once for the same inputs, and repeats its warnings whenever it is reused. `inputs` must
   * list all that `compute` reads, and the result must not be changed afterwards.
   */
  stage<T>(name: string, inputs: readonly StageInput[], compute: () => T): T;
  /** The formula parameter `name`, with the numeric parameters bound. Test the value for '' if it is optional. */
  formula(name: string): RealFormula;
  complexFormula(name: string): ComplexFormula;
  /** Says how far a long loop has come, from 0 to 1. Cheap enough to call at every step. */
  progress(fraction: number): void;
  /** A plain sentence, shown by the figures. */
  warn(message: string): void;
}

/** Figures are functions, so that a run that needs only numbers does not pay for them. */
export interface Solution {
  /** Leave out, or leave undefined, a metric that has no meaning in this run. */
  metrics: Readonly<Record<string, number | undefined>>;
  /** The main figure first. */
  figures(): Figure[];
  /** The views for choosing the regularisation parameter. */
  workbench?(): Figure[];
  /** Slow views, computed on the side. Each step takes a few tens of milliseconds, and yields them as they now stand. */
  survey?(): Iterable<Figure[]>;
}

/** A pure function of validated values. It throws an `InputError` for a fault that shows only once formulas are sampled. */
export type Solver<V = Settings> = (values: Current<V>, context: Context) => Solution;
