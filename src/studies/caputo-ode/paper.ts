import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

type Row = PaperRow<Values>;

/** The paper prints five digits. */
const PRINTED = 5e-4;
/** For errors small enough, or starts different enough, to move the third digit. */
const CLOSE = 5e-3;

function row(example: string, alpha: number, nt: number, value: number, more: Partial<Row> = {}): Row {
  const label = `α = ${alpha}, ${nt} steps`;
  return { label, example, set: { alpha, nt }, metric: 'errorMax', value, rtol: PRINTED, ...more };
}

function exactlyStarted(example: string, alpha: number, nt: number, value: number): Row {
  const { label, set } = row(example, alpha, nt, value);
  return row(example, alpha, nt, value, { label: `${label}, exact start`, set: { ...set, start: 'exact' } });
}

const RELABELLED = 'The largest error, at twice the step that the paper prints.';

export const paper: PaperCheck<Values> = {
  summary:
    'These rows sample the paper’s six tables. They agree once two things are allowed for: four tables print half the true step, ' +
    'and the last two start from exact values. Two rows remain that we could not reproduce.',
  tables: [
    {
      title: 'Tables 1 and 2: a power, linear',
      basis: 'published',
      caption: RELABELLED,
      rows: [
        row('ex1', 0.3, 64, 5.1545e-6),
        row('ex1', 0.3, 512, 2.0164e-8),
        row('ex1', 0.6, 64, 5.3113e-5),
        row('ex1', 0.6, 512, 3.7032e-7),
        row('ex1', 0.9, 64, 3.8546e-4),
        row('ex1', 0.9, 512, 4.9804e-6),
        row('ex1', 0.9, 1024, 1.1632e-6),
        row('ex1', 0.01, 64, 3.7469e-8),
        row('ex1', 0.99, 64, 6.6342e-4),
      ],
    },
    {
      title: 'Tables 3 and 4: a power, nonlinear',
      basis: 'published',
      caption: 'The largest error, at the printed step.',
      rows: [
        row('ex2', 0.3, 128, 1.0154e-6, {
          rtol: CLOSE,
          mismatch: 'The cause is unknown; the paper may have started differently.',
        }),
        row('ex2', 0.3, 512, 2.3628e-8, { rtol: CLOSE }),
        row('ex2', 0.6, 512, 3.7176e-7, { rtol: CLOSE }),
        row('ex2', 0.9, 512, 5.0416e-6, { rtol: CLOSE }),
        row('ex2', 0.01, 128, 3.2116e-6, {
          mismatch: 'Its rate, 3 + α, suggests that the first two values were left at zero.',
        }),
        row('ex2', 0.99, 128, 1.7072e-4),
        row('ex2', 0.99, 2048, 6.5589e-7),
      ],
    },
    {
      title: 'Table 5: a sine, linear',
      basis: 'published',
      caption: RELABELLED,
      rows: [
        exactlyStarted('ex3', 0.3, 64, 4.472e-7),
        exactlyStarted('ex3', 0.6, 64, 3.3763e-6),
        row('ex3', 0.6, 64, 3.3763e-6, { rtol: CLOSE }),
        exactlyStarted('ex3', 0.9, 64, 2.1961e-5),
      ],
    },
    {
      title: 'Table 6: a sine, nonlinear',
      basis: 'published',
      caption: RELABELLED,
      rows: [
        exactlyStarted('ex4', 0.3, 64, 5.2408e-7),
        row('ex4', 0.3, 256, 1.3708e-8, { rtol: CLOSE }),
        exactlyStarted('ex4', 0.6, 64, 3.5338e-6),
        row('ex4', 0.6, 256, 1.323e-7, { rtol: CLOSE }),
        exactlyStarted('ex4', 0.9, 64, 2.0939e-5),
        row('ex4', 0.9, 64, 2.0939e-5, {
          rtol: CLOSE,
          mismatch: 'This is the start that the text describes; the table used the exact one.',
        }),
        row('ex4', 0.9, 256, 1.1738e-6, { rtol: CLOSE }),
      ],
    },
  ],
};
