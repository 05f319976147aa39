import type { CurvesFigure, FieldFigure } from '../../engine/figure';
import { snapshotOriginFigure } from '../../engine/inverse/origin-figure';
import { uniformGrid } from '../../numerics/grid';
import { createMatrix, matrixRow } from '../../numerics/linear/matrix';
import { sineSynthesis } from '../../numerics/transforms/sine-cosine';

/** `coefficientsAt(j)` gives the sine coefficients of u at `times[j]`. */
export function solutionFigure(
  origin: 'true' | 'recovered',
  intervals: number,
  times: Float64Array,
  coefficientsAt: (level: number) => Float64Array,
): FieldFigure {
  const field = createMatrix(times.length, intervals + 1);
  times.forEach((_, j) => matrixRow(field, j).set(sineSynthesis(coefficientsAt(j), intervals)));
  return snapshotOriginFigure(field, {
    story: `The solution that starts from the ${origin} initial state.`,
    x: { label: 'x', values: uniformGrid(0, Math.PI, intervals) },
    times,
    draw: 'heatmap',
  });
}

/** For a forward solve that failed, and so left no data. */
export function unsettledFigure(changes: readonly number[]): CurvesFigure {
  const x = Float64Array.from(changes, (_, k) => k + 1);
  return {
    kind: 'curves',
    id: 'history',
    title: 'No convergence',
    caption: 'The sweeps that should simulate the data do not settle, so there is nothing to invert.',
    x: { label: 'Iteration' },
    y: { label: 'Relative change', scale: 'log' },
    series: [{ label: 'Change', role: 'error', draw: 'both', x, y: Float64Array.from(changes) }],
  };
}
