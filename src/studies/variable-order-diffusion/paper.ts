import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

/** The tables print seven decimals. */
const LAST_PLACES = 2e-7;
/** The paper gives its time steps by a rule that does not yield whole numbers of them; rounding moves the error this much. */
const ROUNDED_STEPS = 3e-3;

/** The values at the eleven nodes of the coarsest grid. */
function nodalRows(example: string, nt: number, printed: number[]): PaperRow<Values>[] {
  return printed.map((value, i) => ({
    label: `x = ${i / 10}`,
    example,
    set: { nx: 10, nt, probeX: i / 10 },
    metric: 'probe',
    value,
    atol: LAST_PLACES,
  }));
}

function errorRow(example: string, nx: number, nt: number, value: number, rtol = 0): PaperRow<Values> {
  return {
    label: `${nx} intervals, ${nt} steps`,
    example,
    set: { nx, nt },
    metric: 'errorMax',
    value,
    rtol,
    atol: LAST_PLACES,
  };
}

const UNEXPLAINED = 'Ours is lower by a little over 10⁻⁶. The cause is not known.';

export const paper: PaperCheck<Values> = {
  summary: String.raw`All six tables survive. With two misprints in the Robin example mended, the 22 nodal values agree to the last printed place, and so do the errors but for two rows of Table 2. Tables 3 and 6 tie the time step to $h$ by a power; the whole numbers of steps are our rounding.`,
  tables: [
    {
      title: 'Table 1: Dirichlet ends, nodal values',
      basis: 'published',
      caption: 'The solution at t = 0.99, on 10 intervals and 99 steps, and its largest error.',
      rows: [
        ...nodalRows(
          'ex1',
          99,
          [
            1.9801, 2.1798574, 2.3915106, 2.6269549, 2.8980853, 3.2167962, 3.594981, 4.0445325, 4.5773422, 5.2053012,
            5.9403,
          ],
        ),
        { ...errorRow('ex1', 10, 99, 8.806e-4), label: 'Largest error' },
      ],
    },
    {
      title: 'Table 2: Dirichlet ends, refined in time',
      basis: 'published',
      caption: 'The largest error on a space grid so fine that the time error dominates.',
      rows: [
        errorRow('ex1', 1000, 10, 6.796e-4),
        { ...errorRow('ex1', 1000, 20, 2.474e-4), mismatch: UNEXPLAINED },
        { ...errorRow('ex1', 1000, 40, 9.07e-5), mismatch: UNEXPLAINED },
      ],
    },
    {
      title: 'Table 3: Dirichlet ends, refined together',
      basis: 'published',
      caption: 'The largest error when h² is the time step to the power 1.144.',
      rows: [
        errorRow('ex1', 10, 55, 8.536e-4, ROUNDED_STEPS),
        errorRow('ex1', 20, 186, 2.178e-4, ROUNDED_STEPS),
        errorRow('ex1', 40, 626, 5.5e-5, ROUNDED_STEPS),
        errorRow('ex1', 80, 2102, 1.38e-5, ROUNDED_STEPS),
      ],
    },
    {
      title: 'Table 4: Robin ends, nodal values',
      basis: 'published',
      caption: 'The solution at t = 0.99, on 10 intervals and 22 steps, and its largest error.',
      rows: [
        ...nodalRows(
          'ex2',
          22,
          [
            1.9743424, 2.1715724, 2.3692967, 2.5703757, 2.7824031, 3.0200717, 3.3075397, 3.6807935, 4.1900054,
            4.9018802, 5.9019826,
          ],
        ),
        { ...errorRow('ex2', 10, 22, 8.9144e-3), label: 'Largest error' },
      ],
    },
    {
      title: 'Table 5: Robin ends, refined in time',
      basis: 'published',
      caption: 'The largest error on 500 intervals; the last row is printed as 60 steps, but is that of 80.',
      rows: [
        errorRow('ex2', 500, 10, 5.1283e-3, 1e-4),
        errorRow('ex2', 500, 20, 1.7203e-3, 1e-4),
        errorRow('ex2', 500, 40, 5.658e-4, 1e-4),
        errorRow('ex2', 500, 80, 1.834e-4, 1e-4),
      ],
    },
    {
      title: 'Table 6: Robin ends, refined together',
      basis: 'published',
      caption: 'The largest error when h² is the time step to the power 1.5.',
      rows: [
        errorRow('ex2', 10, 22, 8.9152e-3, ROUNDED_STEPS),
        errorRow('ex2', 20, 54, 2.2597e-3, ROUNDED_STEPS),
        errorRow('ex2', 40, 135, 5.727e-4, ROUNDED_STEPS),
      ],
    },
    {
      title: 'The highest orders',
      basis: 'published',
      caption: 'The orders from which the paper derives its rates in time.',
      rows: [
        { label: 'Dirichlet example', example: 'ex1', metric: 'orderMax', value: 0.856, atol: 1e-3 },
        { label: 'Robin example', example: 'ex2', metric: 'orderMax', value: 0.5, atol: 1e-9 },
      ],
    },
  ],
};
