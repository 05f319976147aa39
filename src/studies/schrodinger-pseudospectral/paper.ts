import { OWN_PROBLEM, type PaperCheck, type PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const { PI, cos, sin } = Math;
const ROUNDING = 1e-9;

const FINE: Partial<Values> = { degreeX: 16, degreeT: 16 };
const FREE: Partial<Values> = { ...FINE, alpha: 1, lambda: 0, T: 0.2 };

function row(label: string, example: string, metric: string, value: number, set?: Partial<Values>): PaperRow<Values> {
  return { label, example, metric, value, set, atol: ROUNDING };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Both tables are lost from our copy of the paper, so no published error is left to compare. Its text reports ' +
    'orders 9 and 7, which we cannot reproduce: the first example is solved exactly from degree 4, and the second ' +
    'shows no fixed order. The tables check exact solutions instead.',
  tables: [
    {
      title: 'The paper’s two examples, repaired',
      basis: 'exact',
      caption: 'The solution at the probe at t = 1, and the largest error on the nodes.',
      rows: [
        row('Bump: real part', 'ex1', 'probeRe', 15 / 256),
        row('Bump: imaginary part', 'ex1', 'probeIm', 60 / 256),
        row('Bump: error at degrees 4 and 2', 'ex1', 'errorMax', 0, { degreeX: 4, degreeT: 2 }),
        row('Bump: error with the Caputo derivative', 'ex1', 'errorMax', 0, { operator: 'caputo' }),
        row('Wave, Riesz, degree 16: real part', 'ex2', 'probeRe', cos(1.5) * sin(2), { ...FINE, operator: 'riesz' }),
        { ...row('Wave, Caputo, degree 16: real part', 'ex2', 'probeRe', cos(1.5) * sin(2), FINE), atol: 1e-5 },
      ],
    },
    {
      title: 'A free wave',
      basis: 'exact',
      caption: 'The linear equation at α = 1, from sin πx sin πy up to t = 0.2.',
      rows: [
        row('Real part at the centre, β = 2', OWN_PROBLEM, 'probeRe', cos(0.4 * PI ** 2), { ...FREE, beta: 2 }),
        { ...row('Mass is conserved, β = 1.5', OWN_PROBLEM, 'mass', 0.5, { ...FREE, beta: 1.5 }), atol: 2e-4 },
      ],
    },
  ],
};
