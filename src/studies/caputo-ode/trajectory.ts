/** One run of a scheme. */
export interface Trajectory {
  /** The whole grid, from t = 0. */
  times: Float64Array;
  /** From t = 0, as far as the scheme came. */
  u: Float64Array;
  isComplete: boolean;
  /** From the first step on: a formula need not have a value at t = 0. */
  exact?: Float64Array;
  /** From the first step on, as far as the scheme came. */
  errors?: Float64Array;
}
