import { formatNumber } from '../../engine/format';
import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const { PI, exp } = Math;

/** α, β, z and S(z), computed in multiple precision. */
const KILBAS_SAIGO = [
  [0.7, 0.1, 1, 0.4200631798],
  [0.7, 0.1, 50, 6.8399812299e-3],
  [0.9, 0.9, 5, 0.089497675796],
  [0.51, -0.45, 50, 1.0951143002e-2],
  [0.99, 3, 50, 4.756404719e-4],
];

function functionRow([alpha, degeneracy, probeMode, value]: number[]): PaperRow<Values> {
  const label = `S(${probeMode}) at α = ${alpha}, β = ${formatNumber(degeneracy)}`;
  return { label, metric: 'sigma', value, rtol: 1e-9, example: 'ex1', set: { alpha, degeneracy, probeMode } };
}

/** For Laplace’s equation the solution is e^(−2x) sin 2y, and with p = 1 the filter passes this share of it. */
const WEIGHT = 1e-3;
const PASSED = exp(-4) / (exp(-4) + 4 * WEIGHT);

function laplaceRow(label: string, metric: string, value: number, more: Partial<Values> = {}): PaperRow<Values> {
  const laplace = { alpha: 1, degeneracy: 0, boundaryValue: 'sin(2*y)', probeY: PI / 4, noise: 0, reg: WEIGHT };
  return { label, metric, value, rtol: 1e-9, example: 'custom', set: { ...laplace, rule: 'manual', ...more } };
}

export const paper: PaperCheck<Values> = {
  summary: String.raw`Our copy of the paper lacks its figures and the bodies of its tables, so there is no published number to compare. As it says, the error grows with the noise and with $\alpha$, and $p$ matters little. Its growth with $\beta$ is barely there. The tables check known values instead.`,
  tables: [
    {
      title: 'The Kilbas-Saigo function',
      basis: 'exact',
      caption: 'Singular values at depth 1, against values computed in multiple precision.',
      rows: KILBAS_SAIGO.map(functionRow),
    },
    {
      title: 'One mode of Laplace’s equation',
      basis: 'exact',
      caption: 'The boundary value sin 2y at α = 1 and β = 0, with weight 0.001 and no noise.',
      rows: [
        laplaceRow('Norm of the data', 'dataNorm', exp(-2) * Math.sqrt(PI / 2)),
        laplaceRow('Share recovered by the formula', 'probe', PASSED),
        laplaceRow('Share recovered by conjugate gradients', 'probe', PASSED, { solver: 'cg' }),
        laplaceRow('Recovered solution at depth ½', 'probe', PASSED * exp(-1), { probeX: 0.5 }),
      ],
    },
  ],
};
