import type { Complex, ComplexArray } from '../numerics/complex';

/** One value for all points, or one for each. */
export type Argument = number | Float64Array;

/** A compiled formula. It takes its variables in the order in which they were declared. */
export interface Formula<Scalar, Vector> {
  /** Equal for formulas that compute the same: the text, with the values of the constants that it names. */
  readonly key: string;
  uses(variable: string): boolean;
  /** The value at one point, finite or not: for an iteration, which judges that itself. */
  at(...variables: number[]): Scalar;
  /** The values at many points. Throws a `FormulaError` that says where, if one is not finite. */
  sample(...variables: Argument[]): Vector;
  /** As `sample`, but lets any value through: for formulas in the unknown, which may overflow as it diverges. */
  over(...variables: Argument[]): Vector;
  /** As `sample`, on the tensor grid of one axis for each variable. The first variable runs fastest. */
  grid(...axes: Argument[]): Vector;
  /**
   * Fixes all variables but the last at many points, and computes once the parts that depend on them alone. The
   * function returned gives the value at point `index` for a value of the last variable, finite or not.
   */
  partial(...leading: Argument[]): (index: number, last: number) => Scalar;
}

export type RealFormula = Formula<number, Float64Array>;
export type ComplexFormula = Formula<Complex, ComplexArray>;
