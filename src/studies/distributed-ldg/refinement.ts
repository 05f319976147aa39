import type { Current } from '../../engine/parameter';
import { OWN_PROBLEM, type Refinement } from '../../engine/study';
import type { Values } from './parameters';

/** So accurate in space that the errors in time and in the order nodes show. */
const FINE_IN_SPACE = { degree: 5, nx: 10 };
const SPACE_ONLY = { forcing: 'discrete', nt: 10 } as const;

/** The orders are those of smooth solutions, which an own problem seldom has. */
const isSmooth = ({ example }: Current<Values>): boolean => example !== OWN_PROBLEM;
const hasOnlySpaceError = (values: Current<Values>): boolean => isSmooth(values) && values.forcing === 'discrete';
const hasTimeError = (values: Current<Values>): boolean => isSmooth(values) && values.forcing === 'exact';

/** High degrees stop sooner, before their error reaches rounding. */
function cellCounts({ degree }: Values): number[] {
  if (degree <= 4) return [5, 10, 15, 20, 30, 40];
  return degree <= 6 ? [5, 10, 15, 20, 25] : [4, 5, 6, 8, 10];
}

export const refinement: Refinement<Values> = {
  error: 'errorL2',
  probes: ['probe', 'probeRe', 'probeIm', 'norm'],
  overlay: 'forcing',
  axes: [
    {
      parameter: 'nx',
      levels: (values) => cellCounts(values).map((nx) => ({ nx })),
      order: (values) => (hasOnlySpaceError(values) ? values.degree + 1 : undefined),
      evidence: [
        { example: 'ex1', set: { ...SPACE_ONLY, degree: 1, beta: 1.8 } },
        { example: 'ex1', set: { ...SPACE_ONLY, degree: 5 } },
        { example: 'ex2', set: { ...SPACE_ONLY, fluxSide: 'right' } },
        { example: 'ex2', set: { ...SPACE_ONLY, method: 'symmetric' } },
        { example: 'ex3', set: { ...SPACE_ONLY, degree: 3, beta: 1.8 } },
        { example: 'ex4', set: { ...SPACE_ONLY, degree: 3 } },
      ],
    },
    {
      parameter: 'degree',
      levels: () => [1, 2, 3, 4, 5, 6, 7].map((degree) => ({ degree, nx: 10 })),
      order: (values) => (hasOnlySpaceError(values) ? 'spectral' : undefined),
      evidence: [{ example: 'ex2', set: SPACE_ONLY }],
    },
    {
      parameter: 'nt',
      levels: (values) => [25, 50, 100, 200, 400].map((nt) => ({ nt, ...(isSmooth(values) && FINE_IN_SPACE) })),
      // Two minus the highest of the midpoint orders.
      order: (values) => (hasTimeError(values) ? 1 + 1 / (2 * values.nq) : undefined),
      evidence: [{ example: 'ex2', set: { forcing: 'exact' } }],
    },
    {
      parameter: 'nq',
      // Past four nodes the time error begins to show, even with this many steps.
      levels: (values) => [1, 2, 3, 4].map((nq) => ({ nq, ...(isSmooth(values) && { ...FINE_IN_SPACE, nt: 1000 }) })),
      order: (values) => (hasTimeError(values) ? 2 : undefined),
      evidence: [{ example: 'ex1', set: { forcing: 'exact' } }],
    },
  ],
};
