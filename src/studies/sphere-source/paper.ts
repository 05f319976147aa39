import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const { PI, exp } = Math;

/** With R = π and T = 1 the first mode is sin r / r, of eigenvalue 1, and this is its singular value. */
const response = (alpha: number): number => 1 - exp(-alpha / (2 - alpha)) / (2 - alpha);

function row(label: string, metric: string, value: number, rtol: number, more: Partial<Values>): PaperRow<Values> {
  const set: Partial<Values> = { source: 'sin(r)/r', probeX: PI / 2, noise: 0, rule: 'manual', ...more };
  return { label, metric, value, rtol, example: 'custom', set };
}

function dataRow(alpha: number, rtol: number, more: Partial<Values> = {}): PaperRow<Values> {
  return row(`Simulated data at r = π/2, α = ${alpha}`, 'dataProbe', (2 / PI) * response(alpha), rtol, {
    alpha,
    ...more,
  });
}

export const paper: PaperCheck<Values> = {
  summary:
    'The paper has no numerical table, and our copy lacks its figures. Less noise and a smoother source give smaller errors here, as it says; ' +
    String.raw`a larger $\alpha$ makes hardly any difference, although it reports one. The table checks closed forms instead.`,
  tables: [
    {
      title: 'The first mode of the ball',
      basis: 'exact',
      caption: 'The source sin r / r in a ball of radius π, without noise.',
      rows: [
        row('Largest singular value, α = 0.4', 'sigmaMax', response(0.4), 1e-12, { alpha: 0.4 }),
        row('Three steps with ω = ½ recover 7/8 at the centre', 'centre', 7 / 8, 1e-9, {
          observed: `${response(0.4)}*sin(r)/r`,
          reg: 3,
          relax: 0.5,
        }),
        dataRow(0.1, 1e-3),
        dataRow(0.7, 5e-3),
        dataRow(1, 5e-3),
        {
          ...dataRow(0.1, 1e-3, { dataScheme: 'printed', refine: 1 }),
          label: 'The same by the printed scheme, α = 0.1',
          mismatch: 'The printed time weights lack the step, so the scheme converges to another equation.',
        },
      ],
    },
  ],
};
