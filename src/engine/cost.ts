import type { Current, Settings } from './parameter';
import type { Problem, Study } from './study';
import { describeDuration, listOf } from './wording';

/** Past these a run is refused before it starts. */
export const MOST_SECONDS = 1800;
export const MOST_MEGABYTES = 2000;

/** A run expected to take longer says so. */
export const LONG_SECONDS = 3;

/** A link that asks for a longer run waits for the reader's consent. */
export const CONSENT_SECONDS = 10;

export function excessiveCost(study: Study, values: Current<Settings>): Problem | undefined {
  const { seconds, megabytes, drivers } = study.cost(values);
  if (seconds <= MOST_SECONDS && megabytes <= MOST_MEGABYTES) return undefined;
  const excess =
    megabytes > MOST_MEGABYTES
      ? `about ${Number(megabytes.toPrecision(2))} MB of memory, and the limit is ${MOST_MEGABYTES} MB`
      : `about ${describeDuration(seconds)}, and the limit is ${describeDuration(MOST_SECONDS)}`;
  return { parameter: drivers[0], message: `this run would take ${excess}: lower ${listOf(drivers, 'or')}` };
}
