import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const SEEDS = 3;
const NOISE_LEVELS = [1e-1, 1e-3, 1e-5];
const WEIGHT = 0.01;

const OTHER_SOLUTION = 'The printed errors cannot belong to the stated solution.';
const BELOW_FLOOR = 'The method loses the wave sin 6x, so its error cannot fall below 0.316.';

function printed(beta: number, errors: readonly number[]): PaperRow<Values>[] {
  return NOISE_LEVELS.map((noise, k) => ({
    label: `β = ${beta}, noise ${noise}`,
    example: 'ex1',
    set: { beta, noise },
    metric: 'errorRel',
    value: errors[k],
    rtol: 0.1,
    seeds: SEEDS,
    mismatch: beta === 1.8 && k > 0 ? BELOW_FLOOR : OTHER_SOLUTION,
  }));
}

/** The wave cos x has ψ = 1 at every order, and with the reaction −u it decays as e^(−2t). */
function freeWave(label: string, method: Values['method'], value: number): PaperRow<Values> {
  const problem = { source: '0', observed: 'cos(x)', exact: 'exp(2*(T-t))*cos(x)' };
  const set = { ...problem, method, noise: 0, rule: 'manual', reg: WEIGHT, probeX: 0, probeT: 0 } as const;
  return { label, example: 'custom', set, metric: 'probe', value, rtol: 1e-4 };
}

const filter = 1 / (1 + WEIGHT * Math.E);

export const paper: PaperCheck<Values> = {
  summary:
    'No published error is reproduced. The absolute and relative errors of the tables do not have the ratio that the ' +
    'stated solution demands, so they seem to come from another problem. Both methods meet their closed forms.',
  tables: [
    {
      title: 'Table 1: relative error at t = 0.5',
      basis: 'published',
      caption: `The filtered method with μ equal to the noise level; ours is the median of ${SEEDS} draws.`,
      rows: [
        ...printed(0.2, [0.655, 0.094, 0.0113]),
        ...printed(0.6, [0.927, 0.109, 0.013]),
        ...printed(1.4, [1.55, 0.192, 0.0235]),
        ...printed(1.8, [0.996, 0.0565, 1.6e-4]),
      ],
    },
    {
      title: 'One free wave',
      basis: 'exact',
      caption: 'The height at t = 0 of the wave that ends as cos x, with the reaction −u and μ = 0.01.',
      rows: [
        freeWave('Filtered: F exp(1 + F)', 'filtered', filter * Math.exp(1 + filter)),
        freeWave('Nonlocal: 1/(e⁻² + μ)', 'nonlocal', 1 / (Math.exp(-2) + WEIGHT)),
      ],
    },
  ],
};
