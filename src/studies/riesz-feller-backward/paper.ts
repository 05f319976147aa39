import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const { PI, cos, exp, sin } = Math;

/** β, θ and the weight printed in the figure’s caption. */
const PRINTED_WEIGHTS = [
  [0.5, 0, 3.3433e-4],
  [0.5, 0.1, 3.233e-4],
  [0.5, -0.1, 3.093e-4],
  [1, 0, 1.896e-4],
  [1, 0.1, 2.0983e-4],
  [1, -0.1, 1.9575e-4],
  [1.5, 0, 2.8407e-4],
  [1.5, 0.1, 2.9321e-4],
  [1.5, -0.1, 2.8831e-4],
];

const weightRows = PRINTED_WEIGHTS.map(([beta, theta, value]): PaperRow<Values> => ({
  label: `β = ${beta}, θ = ${String(theta).replace('-', '−')}`,
  example: 'ex1',
  set: { beta, theta },
  metric: 'regParam',
  value,
  rtol: 0.1,
  seeds: 15,
  mismatch: 'The printed weight leaves about a fifth of the residual that the rule asks for, as if a norm were scaled.',
}));

/** The wave cos 2x, with ψ = rate − i·turn, and what generalised Tikhonov with s = 2 keeps of it. */
const WAVE = { beta: 1.4, theta: 0.5, halfWidth: PI, nx: 64, reg: 1e-4, probeT: 0.25, probeX: PI / 4 };
const rate = 2 ** WAVE.beta * cos((WAVE.theta * PI) / 2);
const turn = 2 ** WAVE.beta * sin((WAVE.theta * PI) / 2);
const kept = 1 / (1 + WAVE.reg * (1 + 2 ** 2) ** 2 * exp(2 * rate));
const waveAt = (t: number): number => exp(-t * rate) * cos(2 * WAVE.probeX + t * turn);

function waveRow(label: string, metric: string, value: number): PaperRow<Values> {
  const set = { ...WAVE, initial: 'cos(2*x)', dataScheme: 'spectral', noise: 0, rule: 'manual' } as const;
  return { label, metric, value, rtol: 1e-9, example: 'custom', set };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Our copy of the paper lacks its figures and the bodies of its tables: only the weights in the captions survive. ' +
    String.raw`The rule as printed gives weights 13 to 28 times larger, though with the same dip at $\beta=1$. ` +
    String.raw`The stated trends in the noise, in $s$ and in $\gamma$ hold.`,
  tables: [
    {
      title: 'Weights in Figures 1–3',
      basis: 'published',
      caption: 'The weight that the power rule chooses at 1% noise. Ours is the median of 15 draws.',
      rows: weightRows,
    },
    {
      title: 'One travelling wave',
      basis: 'exact',
      caption: 'The wave cos 2x decays and drifts, and the filter keeps a known share of it.',
      rows: [
        waveRow('Data at x = π/4', 'dataProbe', waveAt(1)),
        waveRow('Recovered at t = ¼', 'probe', kept * waveAt(WAVE.probeT)),
        waveRow('Relative error', 'errorRel', 1 - kept),
        waveRow('Residual', 'residual', (1 - kept) * exp(-rate) * Math.sqrt(PI)),
      ],
    },
  ],
};
