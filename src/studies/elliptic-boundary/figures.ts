import type { CurvesFigure, FieldFigure, Series } from '../../engine/figure';
import type { Inversion } from '../../engine/inverse/inversion';
import { originFigure } from '../../engine/inverse/origin-figure';
import { picardFigure } from '../../engine/inverse/picard';
import { transpose } from '../../numerics/linear/matrix';
import type { Field } from './series';

/** The result of the solver that is not in use. */
export function rivalSeries(label: string, { problem, reconstruction }: Inversion): Series {
  return { label, role: 'reference', dash: 'dot', x: problem.unknown.nodes, y: reconstruction };
}

/** The Picard plot on two logarithmic axes, where a power law is a straight line. */
export function spectrumFigure(inversion: Inversion): CurvesFigure {
  const picard = picardFigure(inversion);
  return {
    ...picard,
    id: 'spectrum',
    title: 'What reaches the data',
    caption: 'For α < 1 the singular values end in a straight line, like 1/n. At α = 1 they plunge exponentially.',
    x: { ...picard.x, scale: 'log' },
    series: picard.series.filter(({ role }) => role !== 'error'),
  };
}

export function fieldFigure({ depths, profiles }: Field, nodes: Float64Array): FieldFigure {
  return originFigure({
    caption: 'The true boundary value, at x = 0, fades with depth. Only the profile at x = T is measured.',
    x: { label: 'x', values: depths },
    y: { label: 'y', values: nodes },

    values: transpose(profiles).data,
    draw: 'heatmap',
    palette: 'diverging',
  });
}
