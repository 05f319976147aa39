import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const SEEDS = 9;
const TOO_SMALL = 'Even the best penalty leaves several times the printed error.';
const SIZE_ONLY = 'It agrees only in size: the paper does not state its penalty.';
const OTHER_GUESS = 'Ours depends strongly on the first guess, and the printed error hardly at all.';

function printed(
  example: string,
  label: string,
  set: Partial<Values>,
  value: number,
  mismatch?: string,
): PaperRow<Values> {
  const scene = { example, set: { space: 'fem', refine: 1, ...set } } as const;
  return { ...scene, label, metric: 'errorL2', value, rtol: 0.1, seeds: SEEDS, mismatch };
}

const byNoise = (example: string, noise: number, value: number, mismatch?: string): PaperRow<Values> =>
  printed(example, `Noise ${noise}`, { noise }, value, mismatch);

const byGuess = (example: string, priorWeight: string, value: number, mismatch: string): PaperRow<Values> =>
  printed(example, `Noise 0.008, from ${priorWeight}`, { priorWeight }, value, mismatch);

function exact(t: number, rtol: number): PaperRow<Values> {
  const set = { noise: 0, maxIter: 0, probeT: t };
  return { label: `Trace at t = ${t}`, example: 'ex2', set, metric: 'probe', value: -t * t * Math.SQRT1_2, rtol };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Table 1 cannot be reproduced with any penalty. Table 2 agrees in size, with an a priori factor that we chose ' +
    'for it. Both are computed as the paper seems to have done, with finite elements and an inverse crime.',
  tables: [
    {
      title: 'Table 1: free relaxation',
      basis: 'published',
      caption: `The absolute error of the weight; ours is the median of ${SEEDS} draws of absolute noise.`,
      rows: [
        byNoise('ex1', 0.004, 0.0069, TOO_SMALL),
        byNoise('ex1', 0.008, 0.0087, TOO_SMALL),
        byNoise('ex1', 0.016, 0.0149, TOO_SMALL),
        byNoise('ex1', 0.032, 0.0266, TOO_SMALL),
        byNoise('ex1', 0.064, 0.0487, TOO_SMALL),
        byGuess('ex1', '1.3', 0.0093, TOO_SMALL),
        byGuess('ex1', '1.4-1.2*(s-0.5)^2', 0.0074, TOO_SMALL),
      ],
    },
    {
      title: 'Table 2: the driven wave',
      basis: 'published',
      caption: 'The same error. Agreement here means within 10%.',
      rows: [
        byNoise('ex2', 0.004, 0.0173),
        byNoise('ex2', 0.008, 0.0232, SIZE_ONLY),
        byNoise('ex2', 0.016, 0.032, SIZE_ONLY),
        byNoise('ex2', 0.032, 0.0466, SIZE_ONLY),
        byNoise('ex2', 0.064, 0.0571, SIZE_ONLY),
        byNoise('ex2', 0.128, 0.0706),
        byGuess('ex2', '1', 0.021, OTHER_GUESS),
        byGuess('ex2', '0.5*s^2-s+1.5', 0.0215, OTHER_GUESS),
      ],
    },
    {
      title: 'The forward solver',
      basis: 'exact',
      caption: 'The driven wave is u = t² cos πx cos πy, read here at x = ¼ on the top edge.',
      rows: [exact(1, 1e-3), exact(4, 5e-5)],
    },
  ],
};
