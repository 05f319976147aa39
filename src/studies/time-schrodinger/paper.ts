import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

/** The orders are quoted to one decimal. */
const HALF_A_DIGIT = 0.05;

function orderRow(alpha: number, value: number): PaperRow<Values> {
  return {
    label: `α = ${alpha}`,
    example: 'ex1',
    set: { alpha, nt: 1000 },
    metric: 'order',
    value,
    atol: HALF_A_DIGIT,
  };
}

function exactRow(
  label: string,
  example: string,
  metric: string,
  value: number,
  set: Partial<Values>,
): PaperRow<Values> {
  return { label, example, set, metric, value, rtol: 1e-5 };
}

/** Backward Euler divides a mode of frequency ω by 1 + iω dt at each step, and each mode starts with norm π√2. */
function eulerMass(steps: number): number {
  return Math.PI * Math.sqrt(2 * ((1 + (37 / steps) ** 2) ** -steps + (1 + (2 / steps) ** 2) ** -steps));
}

export const paper: PaperCheck<Values> = {
  summary:
    'Our copy of the paper has lost its six tables. Only the approximate orders in its text survive, and they hold, ' +
    'except that its second example cannot be solved with zero walls as stated.',
  tables: [
    {
      title: 'Orders in time, Example 4.1',
      basis: 'published',
      caption: 'The orders quoted in the text, against ours from 500 and 1,000 steps.',
      rows: [
        {
          ...orderRow(0.1, 1.9),
          mismatch: 'At so small an α the order nears its limit slowly: it is 1.86 at 10,000 steps.',
        },
        orderRow(0.3, 1.7),
        orderRow(0.5, 1.5),
        orderRow(0.6, 1.4),
        orderRow(0.7, 1.3),
        orderRow(0.9, 1.1),
      ],
    },
    {
      title: 'Order in time, Example 4.2',
      basis: 'published',
      caption: 'The claimed order 2 − α for the Riemann-Liouville derivative, at α = 0.5.',
      rows: [
        {
          ...orderRow(0.5, 1.5),
          label: 'Legendre, as stated',
          example: 'ex2',
          set: { method: 'legendre' },
          mismatch: 'The stated solution does not vanish on the walls, so the error does not fall at all.',
        },
        { ...orderRow(0.5, 1.5), label: 'Fourier instead', example: 'ex2' },
        { ...orderRow(0.5, 1.5), label: 'Legendre, with our solution that vanishes there', example: 'ex4' },
      ],
    },
    {
      title: 'Closed forms',
      basis: 'exact',
      caption: 'Values at t = 1 that are known exactly.',
      rows: [
        exactRow('Mass of the wave driven from rest', 'ex1', 'mass', 2 * Math.PI, {}),
        exactRow('Re u between walls, at (1, 2)', 'ex4', 'probeRe', 2 * Math.sin(8) * Math.sin(2), {}),
        exactRow('Mass left by backward Euler at α = 1', 'ex3', 'mass', eulerMass(1000), { alpha: 1 }),
      ],
    },
  ],
};
