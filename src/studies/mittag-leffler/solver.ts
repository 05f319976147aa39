import type { Solver } from '../../engine/solver';
import { complexMittagLeffler } from '../../numerics/special/mittag-leffler';
import { curveFigures } from './figures';
import type { Values } from './parameters';
import { planeFigures } from './plane-figures';

export const solve: Solver<Values> = (values) => {
  const { re, im } = complexMittagLeffler(values.alpha, values.beta)(values.zRe, values.zIm);
  return {
    metrics: { probeRe: re, probeIm: im },
    figures: () => [...curveFigures(values), ...planeFigures(values)],
  };
};
