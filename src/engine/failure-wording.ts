/** How a solver says that it could not finish: where, why, and what to change. */
import type { IterationOutcome } from '../numerics/nonlinear/outcome';
import { formatNumber } from './format';

/** Enough to tell one step from the next on a fine grid. */
const PLACE_DIGITS = 4;

/** For a scheme that marches. `cause` is a clause, which sentences of advice follow. */
export function stoppedAt(place: Readonly<Record<string, number>>, cause: string): string {
  const coordinates = Object.entries(place).map(([name, value]) => `${name} = ${formatNumber(value, PLACE_DIGITS)}`);
  return `The run stops at ${coordinates.join(', ')}: ${cause}`;
}

const CONSEQUENCES = {
  last: 'so the figures show its last iterate',
  nothing: 'so no reconstruction is shown',
};

/** For an iteration, named by `subject`, of which the figures show the last iterate or nothing. */
export function notConverged(
  subject: string,
  { description }: IterationOutcome,
  shown: keyof typeof CONSEQUENCES,
  advice: string,
): string {
  return `No convergence: ${subject} ${description}, ${CONSEQUENCES[shown]}. ${advice}`;
}
