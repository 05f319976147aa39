import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const { PI, exp, sin } = Math;
const INTERVALS = 50;

/** With a = q = α = T = 1 and c = 0, the first mode is sin πx, and all about it is elementary. */
const eigenvalue = (2 * INTERVALS * sin(PI / (2 * INTERVALS))) ** 2;
const multiplier = (1 - exp(-eigenvalue)) / eigenvalue;

function row(label: string, metric: string, value: number, rtol: number, more: Partial<Values> = {}): PaperRow<Values> {
  const heat = { alpha: 1, nx: INTERVALS, diffusivity: '1', reaction: '0', timeFactor: '1' };
  return { label, metric, value, rtol, example: 'custom', set: { ...heat, noise: 0, rule: 'manual', ...more } };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Our copy of the paper lacks its figures and the bodies of its tables, so there is no published number to compare. ' +
    'Its conclusions hold here: less noise and a smoother source give smaller errors. The table checks closed forms instead.',
  tables: [
    {
      title: 'One mode of the heat equation',
      basis: 'exact',
      caption: 'A steady source sin πx in a uniform medium, without noise.',
      rows: [
        row('First eigenvalue of the grid', 'lambda1', eigenvalue, 1e-10),
        row('Largest singular value', 'sigmaMax', multiplier, 1e-9),
        row('Simulated data at x = ½', 'dataProbe', (1 - exp(-PI * PI)) / PI ** 2, 2e-4),
        row('Three steps with ω = ½ recover 7/8', 'probe', 7 / 8, 1e-9, {
          observed: `${multiplier}*sin(pi*x)`,
          reg: 3,
          relax: 0.5,
        }),
      ],
    },
  ],
};
