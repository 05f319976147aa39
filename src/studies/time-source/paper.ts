import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const ORDERS = [1.1, 1.3, 1.5, 1.7, 1.9];
const TABLE_1 = [
  { penalty: 0, errors: [0.0548, 0.0602, 0.056, 0.0579, 0.0593] },
  { penalty: 0.001, errors: [0.0536, 0.0558, 0.0573, 0.0565, 0.0517] },
];
/** Each printed error is one draw, and nine draws in ten lie within this of their median. */
const SCATTER = 0.12;

function tableRows(set: Partial<Values>, mismatch?: string): PaperRow<Values>[] {
  return TABLE_1.flatMap(({ penalty, errors }) =>
    ORDERS.map((beta, i) => ({
      label: `β = ${beta}, penalty ${penalty}`,
      example: 'ex1',
      set: { ...set, beta, penalty, noise: 0.1 },
      metric: 'errorRel',
      value: errors[i],
      rtol: SCATTER,
      seeds: 15,
      mismatch,
    })),
  );
}

/** With the weight Γ(2 − s), the derivative of t is (t − 1)/log t, and the L1 formula is exact for it. */
const LINEAR: Partial<Values> = {
  beta: 1.5,
  weight: 'gamma(2-s)',
  source: 'cos(pi*x)',
  initial: '2',
  timeFactor: '(abs(t-1)<1e-9 ? 1 : (t-1)/log(t))+pi^beta*t',
  noise: 0,
  method: 'truncation',
  rule: 'manual',
  reg: 100,
};
const FACTOR_AT_HALF = 0.5 / Math.LN2 + Math.PI ** 1.5 / 2;

function exactRow(label: string, metric: string, value: number, more: Partial<Values>): PaperRow<Values> {
  return { label, metric, value, rtol: 2e-5, example: 'custom', set: { ...LINEAR, ...more } };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Only Table 1 survives in our copy, and the paper states neither its sensors nor its grids. From a sensor on the ' +
    'boundary our errors are about 8%, against the printed 5–6%. With a sensor at every node they agree, which suggests that interior data were used.',
  tables: [
    {
      title: 'Table 1, from the boundary',
      basis: 'published',
      caption: 'The relative error at 10% noise, with one sensor at x = 1. Ours is the median of 15 draws.',
      rows: tableRows({}, 'One boundary sensor averages out too little noise to reach the printed error.'),
    },
    {
      title: 'Table 1, from every node',
      basis: 'published',
      caption: 'The same with 21 sensors across the interval. That grid is our guess, chosen because it fits.',
      rows: tableRows({ sensors: 'domain', nx: 20 }),
    },
    {
      title: 'A solution linear in time',
      basis: 'exact',
      caption:
        'u = 2 + t cos πx on the interval and u = 2 + t cos πx cos πy on the square, at t = ½ and without noise.',
      rows: [
        exactRow('Simulated data at x = 1', 'dataProbe', 1.5, {}),
        exactRow('Time factor from exact data', 'probe', FACTOR_AT_HALF, { observed: '2+t*cos(pi*x)' }),
        exactRow('Time factor on the square', 'probe', 0.5 / Math.LN2 + (Math.SQRT2 * Math.PI) ** 1.5 / 2, {
          dim: '2',
          nx: 8,
          sensors: 'boundary',
          source: 'cos(pi*x)*cos(pi*y)',
          observed: '2+t*cos(pi*x)*cos(pi*y)',
          timeFactor: '',
        }),
      ],
    },
  ],
};
