import { OWN_PROBLEM, type PaperCheck, type PaperRow } from '../../engine/study';
import { cubicGrid, type Values } from './parameters';

const AGREEMENT = 1e-3;
const UNEXPLAINED = 'A difference of a few per cent remains, and its cause is not known.';
const AS_STATED = 'The published program seems to have left out the Laplacian of the initial value.';

function rmsRow(example: 'ex1' | 'ex2', intervals: number, value: number): PaperRow<Values> {
  return {
    label: `${example === 'ex1' ? 'First' : 'Second'} example, ${intervals} × ${intervals} × ${intervals}`,
    example,
    set: { ...cubicGrid(intervals), lift: 'omitted' },
    metric: 'errorRms',
    value,
    rtol: AGREEMENT,
  };
}

/** The errors at four nodes of the 3 × 3 × 3 grid, whose coordinates are given in thirds. */
function pointRows(example: string, printed: number[]): PaperRow<Values>[] {
  const points = [
    [1, 1, 1],
    [1, 1, 2],
    [1, 2, 1],
    [2, 2, 2],
  ];
  return points.map(([x, y, t], k) => ({
    label: `(${x}/3, ${y}/3, ${t}/3)`,
    example,
    set: { ...cubicGrid(3), lift: 'omitted', probeX: x / 3, probeY: y / 3, probeT: t / 3 },
    metric: 'errorProbe',
    value: printed[k],
    rtol: AGREEMENT,
    mismatch: UNEXPLAINED,
  }));
}

const RMS_ROWS = [
  rmsRow('ex1', 2, 2.52686e-3),
  rmsRow('ex1', 3, 6.65434e-4),
  rmsRow('ex2', 2, 1.73194e-4),
  { ...rmsRow('ex2', 3, 2.11771e-6), mismatch: UNEXPLAINED },
];

/** u = t x(1 − x) y(1 − y), whose three factors have the norms 1, √5 and √5. */
const POLYNOMIAL = {
  example: OWN_PROBLEM,
  set: {
    alpha: 0.6,
    initial: '0',
    exact: 't*x*(1-x)*y*(1-y)',
    source: 't^(1-alpha)/gamma(2-alpha)*x*(1-x)*y*(1-y)+2*t*(x*(1-x)+y*(1-y))',
  },
};

export const paper: PaperCheck<Values> = {
  summary: String.raw`The method as the paper states it gives none of its tables. With $\Delta r$ left out of the right side, three of the four RMS errors agree to four digits, and the other numbers to within 5%. That variant solves another equation, and does not converge.`,
  tables: [
    {
      title: 'Tables 2 and 4: the method as stated',
      basis: 'published',
      caption: 'The RMS error at the nodes, with the Laplacian of the initial value included.',
      rows: RMS_ROWS.map((row) => ({ ...row, set: { ...row.set, lift: 'full' }, mismatch: AS_STATED })),
    },
    {
      title: 'Tables 2 and 4: Laplacian left out',
      basis: 'published',
      caption: 'The same published errors, against the wrong variant.',
      rows: RMS_ROWS,
    },
    {
      title: 'Table 1: first example, Laplacian left out',
      basis: 'published',
      caption: 'Errors at nodes (x, y, t) of the 3 × 3 × 3 grid; they are about as large as the solution.',
      rows: pointRows('ex1', [6.02456e-4, 7.22032e-4, 6.03771e-4, 7.21535e-4]),
    },
    {
      title: 'Table 3: second example, Laplacian left out',
      basis: 'published',
      caption: 'Errors at nodes (x, y, t) of the 3 × 3 × 3 grid.',
      rows: pointRows('ex2', [2.81463e-6, 9.91324e-7, 2.8268e-6, 9.85582e-7]),
    },
    {
      title: 'A polynomial solution',
      basis: 'exact',
      caption: 'The method as stated, for u = t x(1 − x) y(1 − y) on the 8 × 8 × 8 grid.',
      rows: [
        { ...POLYNOMIAL, label: 'Value at the centre', metric: 'probe', value: 1 / 32, rtol: 1e-4 },
        { ...POLYNOMIAL, label: 'Norm', metric: 'normW', value: 5, rtol: 2e-3 },
      ],
    },
  ],
};
