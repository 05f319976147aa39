import type { Metric } from '../study';

/** What `spaceTimeErrors` measures. */
export const SPACE_TIME_METRICS = {
  errorMax: {
    label: 'Largest error',
    help: 'The largest |u − exact| on a uniform 101 × 101 grid over the closed domain.',
    headline: true,
  },
  errorL2: {
    label: 'Final L² error',
    help: 'The L² norm of u − exact at the final time, by the trapezoid rule on 101 points.',
    headline: true,
  },
} satisfies Record<string, Metric>;
