import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex2', title: 'A driven wave' },
  {
    id: 'ex1',
    title: 'Free relaxation',
    defaults: {
      initial: 'x*(x-1)*exp(x)+y*(y-1)*exp(y)',
      source: '0',
      weight: '1+2*s-2*s^2',
      priorWeight: '1',
      space: 'fem',
      refine: 1,
      regFactor: 2e-4,
      tolerance: 1e-10,
    },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];

/** The paper's further first guesses. An own problem starts from the driven wave, and takes those of that. */
export function otherGuesses(example: string): { label: string; at: (s: number) => number }[] {
  if (example === 'ex1') {
    return [
      { label: '1.3', at: () => 1.3 },
      { label: '1.4 − 1.2(α − ½)²', at: (s) => 1.4 - 1.2 * (s - 0.5) ** 2 },
    ];
  }
  return [
    { label: '1', at: () => 1 },
    { label: '½α² − α + 1.5', at: (s) => 0.5 * s * s - s + 1.5 },
  ];
}
