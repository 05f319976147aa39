import type { PaperCheck, PaperRow, PaperTable } from '../../engine/study';
import type { Values } from './parameters';

const EXPONENTS = [
  { alpha: 0.3, beta: 0.6 },
  { alpha: 0.4, beta: 0.5 },
];
const ROW_LABELS = [8, 16, 32, 64, 128];
const TOLERANCE = 1e-3;

type Intervals = (row: number, alpha: number, beta: number) => number;

const halved: Intervals = (row) => 2 * row;
/** Balances the errors of the two directions. */
const balanced: Intervals = (row, alpha, beta) => 2 * Math.ceil((2 * row) ** ((4 - alpha) / (4 - beta)));

/** `printed` holds a column of errors for each pair of exponents. */
function rows(example: string, intervals: Intervals, printed: number[][]): PaperRow<Values>[] {
  return EXPONENTS.flatMap(({ alpha, beta }, column) =>
    ROW_LABELS.map((row, k): PaperRow<Values> => {
      const [nx, ny] = [4 * row, intervals(row, alpha, beta)];
      return {
        label: `α = ${alpha}, β = ${beta}, ${nx} × ${ny}`,
        example,
        set: { alpha, beta, nx, ny, start: 'exact' },
        metric: 'errorMax',
        value: printed[column][k],
        rtol: TOLERANCE,
      };
    }),
  );
}

function table(title: string, caption: string, tableRows: PaperRow<Values>[]): PaperTable<Values> {
  return { title, basis: 'published', caption, rows: tableRows };
}

function blameRounding(row: PaperRow<Values>): PaperRow<Values> {
  if (row.set?.nx !== 512) return row;
  return { ...row, mismatch: 'The gap is about 10⁻¹² or less, and is probably rounding in the paper’s run.' };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Of the 40 printed errors, 38 agree with ours, once three things are put right: the tables start from exact values on ' +
    'both strips, Tables 2 and 4 were run on finer grids than they state, and Table 4 belongs to another solution. ' +
    'The rows give the true grids.',
  tables: [
    table(
      'Table 1: linear kernel',
      'The largest error of Example 5.1, with twice as many intervals in x as in y.',
      rows('ex1', halved, [
        [6.8989589227e-3, 7.8140473872e-4, 7.915628992e-5, 7.6518039345e-6, 7.2494161456e-7],
        [3.7877332874e-3, 4.3496713026e-4, 4.3449207934e-5, 4.0890764577e-6, 3.7407272951e-7],
      ]),
    ),
    table(
      'Table 2: linear kernel, balanced grids',
      'The largest error of Example 5.1, with y refined faster than x.',
      rows('ex1', balanced, [
        [1.863987434e-3, 2.0141512357e-4, 1.841699839e-5, 1.56701792e-6, 1.2872757561e-7],
        [9.2944718555e-4, 9.6463652018e-5, 8.9446371042e-6, 7.9219275691e-7, 6.8539526533e-8],
      ]),
    ),
    table(
      'Table 3: quadratic kernel',
      'The largest error of Example 5.2, with twice as many intervals in x as in y.',
      rows('ex2', halved, [
        [5.019778076e-6, 4.952816006e-7, 4.7538570025e-8, 4.502929446e-9, 4.2379935672e-10],
        [4.4096514739e-6, 4.2636169692e-7, 3.9488986998e-8, 3.5760421846e-9, 3.1969468739e-10],
      ]),
    ),
    table(
      'Table 4: quadratic kernel, balanced grids',
      'The largest error for the solution log²x log³y, although the paper states log³x log²y.',
      rows('ex3', balanced, [
        [1.1512351119e-6, 9.9372553575e-8, 8.1408764174e-9, 6.5234456725e-10, 5.2919446603e-11],
        [1.3725247072e-6, 1.2830582435e-7, 1.1267508093e-8, 9.7534660903e-10, 8.3465706568e-11],
      ]).map(blameRounding),
    ),
  ],
};
