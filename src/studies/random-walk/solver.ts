import type { Solver } from '../../engine/solver';
import { simulateCrowd, widthOf } from './crowd';
import { limitDensity } from './density';
import { figures } from './figures';
import type { Values } from './parameters';

export const solve: Solver<Values> = (values, context) => {
  const { alpha, beta, T, walkers, steps, seed, probeX } = values;
  const crowd = context.stage('crowd', [alpha, beta, T, walkers, steps, seed], () =>
    simulateCrowd(values, context.progress),
  );
  const width = widthOf(values);
  const [density] = limitDensity(alpha, beta, Float64Array.of(probeX / width));
  return {
    metrics: { density: density / width, meanCos: crowd.meanCos, meanSquare: crowd.meanSquare },
    figures: () => figures(values, crowd),
  };
};
