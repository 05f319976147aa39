import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const { PI, cos, sin } = Math;

const TABLE_1 = [
  [1.1, 0.0599],
  [1.3, 0.0935],
  [1.5, 0.1406],
  [1.7, 0.5209],
  [1.9, 1.0032],
];
/** The one order at which the errors agree. */
const CHANCE_MATCH = 1.1;
const UNEXPLAINED = 'The paper states neither τ nor δ, and no reading that we tried makes the error grow with α.';

function publishedRow([alpha, value]: number[]): PaperRow<Values> {
  return {
    label: `Error at α = ${alpha}`,
    metric: 'errorL2',
    value,
    rtol: 0.1,
    seeds: 15,
    example: 'ex1',
    set: { alpha, dataScheme: 'backward', refine: 1 },
    mismatch: alpha === CHANCE_MATCH ? undefined : UNEXPLAINED,
  };
}

function stringRow(
  label: string,
  metric: string,
  value: number,
  rtol: number,
  more: Partial<Values>,
): PaperRow<Values> {
  const set: Partial<Values> = { alpha: 2, probeX: PI / 2, noise: 0, rule: 'manual', reg: 1, ...more };
  return { label, metric, value, rtol, example: 'custom', set };
}

export const paper: PaperCheck<Values> = {
  summary: String.raw`We could not reproduce Table 1. Its errors grow seventeenfold with $\alpha$, while ours stay below 0.1 under every reading of the scheme and the noise that we tried. We take the agreement at $\alpha=1.1$ to be chance. The second table checks closed forms.`,
  tables: [
    {
      title: 'Table 1',
      basis: 'published',
      caption:
        'The smooth initial value at noise 0.01, with backward differences on the paper’s grid: medians of 15 draws.',
      rows: TABLE_1.map(publishedRow),
    },
    {
      title: 'The classical string',
      basis: 'exact',
      caption: 'At α = 2 the mode sin x swings as cos t or sin t. There is no noise, and T = 1.',
      rows: [
        stringRow('Amplification of the value, 1/cos 1', 'amplification', 1 / cos(1), 1e-10, {}),
        stringRow('Amplification of the velocity, 1/sin 1', 'amplification', 1 / sin(1), 1e-10, {
          unknown: 'velocity',
        }),
        stringRow('Simulated data at x = π/2, to first order in dt = 0.01', 'dataProbe', cos(1), 1e-2, {}),
        stringRow('Value recovered under the source t sin x', 'probe', 1, 1e-10, {
          source: 't*sin(x)',
          observed: '(cos(T)+T-sin(T))*sin(x)',
        }),
      ],
    },
  ],
};
