import type { Metric } from './study';

/** What many forward studies report. A study takes those that it has, and replaces the help where its own differs. */
export const COMMON_METRICS = {
  errorMax: { label: 'Largest error', help: 'The largest error at a node, at the final time.' },
  errorL2: { label: 'L² error', help: 'The L² norm of the error at the final time.' },
  order: { label: 'Observed order', help: 'From the errors on this grid and on one half as fine.', headline: true },
  mass: { label: 'Mass', help: 'The L² norm of the wave at the final time.' },
  probe: { label: 'Value at the probe', help: 'The solution at the probe position and time.', headline: true },
  probeRe: { label: 'Real part at the probe', help: 'Of the solution at the final time.' },
  probeIm: { label: 'Imaginary part at the probe', help: 'Of the solution at the final time.' },
} as const satisfies Record<string, Metric>;
