/** Writes the image of `input` to `out`. */
export type LinearMap = (input: Float64Array, out: Float64Array) => void;

/** What the Krylov methods need of a system A x = b. The operators write to `out`, which is never their argument. */
export interface KrylovSystem<Vector> {
  apply(x: Vector, out: Vector): void;
  /** An approximation to A⁻¹ r, the same linear map at every call. */
  precondition?(r: Vector, out: Vector): void;
  /** Stop at ‖b − A x‖ ≤ tolerance · ‖b‖. */
  tolerance: number;
  maxIterations: number;
}

export interface KrylovOutcome {
  converged: boolean;
  iterations: number;
  /** ‖b − A x‖ / ‖b‖ as the method's recurrence has it, which goes on falling below rounding level. */
  residual: number;
}
