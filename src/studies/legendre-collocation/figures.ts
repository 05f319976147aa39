import type { CurvesFigure, Figure } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import type { Samples, SpaceTime } from '../../engine/spectral/space-time';
import {
  curve,
  errorFigures,
  historyFigure,
  profilesFigure,
  solutionFigure,
} from '../../engine/spectral/space-time-figures';
import type { Values } from './parameters';

/** The error along one axis. The two parts of a complex error are drawn side by side. */
function errorCut(axis: 'x' | 't', points: Float64Array, { re, im }: Samples, caption: string): CurvesFigure {
  return {
    kind: 'curves',
    id: `error-${axis}`,
    title: `Error along ${axis}`,
    caption,
    x: { label: axis },
    y: { label: 'Error' },
    series: im
      ? [curve('Real', 'error', points, { re }), { ...curve('Imaginary', 'error', points, { re: im }), dash: 'dash' }]
      : [curve('Error', 'error', points, { re })],
  };
}

export function figures(result: SpaceTime, { probeX, probeT }: Values): Figure[] {
  const { x, t, error } = result;
  const always = [solutionFigure(result), profilesFigure(result, probeT)];
  if (!error) return [...always, historyFigure(result, probeX)];
  return [
    ...always,
    ...errorFigures(result),
    errorCut('x', x, error(x, Float64Array.of(probeT)), `A cut through the error at t = ${formatNumber(probeT)}.`),
    errorCut('t', t, error(Float64Array.of(probeX), t), `A cut through the error at x = ${formatNumber(probeX)}.`),
  ];
}
