import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const SEEDS = 15;
const WEIGHT = 0.1;
/** The norm of sin x on 100 intervals. */
const ARCH_NORM = Math.sqrt(50 / 101);

function printed(label: string, set: Partial<Values>, value: number, mismatch: string): PaperRow<Values> {
  return { label, example: 'ex1', set, metric: 'errorL2', value, rtol: 0.05, seeds: SEEDS, mismatch };
}

const byOrder = (alpha: number, value: number): PaperRow<Values> =>
  printed(`α = ${alpha}`, { alpha }, value, 'The printed error grows with α, but the bias does not depend on it.');

const byNoise = (noise: number, value: number): PaperRow<Values> =>
  printed(`Noise ${noise}`, { noise }, value, 'The printed error stalls as the noise vanishes, against Theorem 2.');

function exact(label: string, metric: string, value: number, more: Partial<Values> = {}): PaperRow<Values> {
  return { label, metric, value, rtol: 1e-9, example: 'ex1', set: { noise: 0, rule: 'manual', reg: WEIGHT, ...more } };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Neither published table can be reproduced. The paper does not state its weight or its discretisation, and its ' +
    'errors behave as the method cannot, which suggests an error of discretisation. The closed forms are met.',
  tables: [
    {
      title: 'Table 1: error against the order',
      basis: 'published',
      caption: `The absolute error for sin x at 1% noise, under the a priori rule; ours is the median of ${SEEDS} draws.`,
      rows: [
        byOrder(0.05, 0.0278),
        byOrder(0.1, 0.0538),
        byOrder(0.15, 0.0787),
        byOrder(0.2, 0.1086),
        byOrder(0.25, 0.1399),
      ],
    },
    {
      title: 'Table 2: error against the noise',
      basis: 'published',
      caption: 'The same error at α = 0.25, for the least and the most noise of the table.',
      rows: [byNoise(1e-4, 0.128), byNoise(8e-4, 0.1285)],
    },
    {
      title: 'Closed forms',
      basis: 'exact',
      caption: 'Without noise and with μ = 0.1, the steady state sin x comes back as sin x/(1 + μ).',
      rows: [
        exact('Height of the arch', 'probe', 1 / (1 + WEIGHT)),
        exact('Error at α = 0.05', 'errorL2', (ARCH_NORM * WEIGHT) / (1 + WEIGHT), { alpha: 0.05 }),
        exact('Error at α = 1', 'errorL2', (ARCH_NORM * WEIGHT) / (1 + WEIGHT), { alpha: 1 }),
        exact('Data with α = 1 and c = −1', 'dataProbe', Math.exp(-2), { alpha: 1, reactionRate: -1 }),
      ],
    },
  ],
};
