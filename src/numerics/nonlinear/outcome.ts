export type IterationStatus = 'converged' | 'exhausted' | 'stalled' | 'singular' | 'notFinite';

export interface IterationOutcome {
  readonly converged: boolean;
  readonly status: IterationStatus;
  readonly iterations: number;
  /** A clause to follow the method's name in a message: "Newton's method did not converge in 30 steps". */
  readonly description: string;
}

const CLAUSES: Record<IterationStatus, string> = {
  converged: 'converged in',
  exhausted: 'did not converge in',
  stalled: 'stopped making progress after',
  singular: 'met a singular linear system after',
  notFinite: 'met a value that is not finite after',
};

export function iterationOutcome(status: IterationStatus, iterations: number): IterationOutcome {
  const description = `${CLAUSES[status]} ${iterations} ${iterations === 1 ? 'step' : 'steps'}`;
  return { converged: status === 'converged', status, iterations, description };
}
