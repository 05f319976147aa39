import type { CurvesFigure, FieldFigure, Series } from '../../engine/figure';
import type { Inversion } from '../../engine/inverse/inversion';
import { snapshotOriginFigure } from '../../engine/inverse/origin-figure';
import type { Matrix } from '../../numerics/linear/matrix';
import { largestModulus } from '../../numerics/vector';
import type { Values } from './parameters';

/** How far the spectrum's axis reaches below the largest amplitude, or below a filter that is fully open. */
const SPECTRUM_DEPTH = 1e-7;

/** The two ends of the evolution, between which the reconstruction lies. */
export function endProfiles({ problem: { data, unknown } }: Inversion, initial?: Float64Array): Series[] {
  const x = unknown.nodes;
  const start: Series[] = initial ? [{ label: 'At t = 0', role: 'guide', x, y: initial }] : [];
  return [...start, { label: 'Data at T', role: 'data', x, y: data.noisy.slice() }];
}

export function fieldFigure(field: Matrix, nodes: Float64Array, { T }: Values): FieldFigure {
  return snapshotOriginFigure(field, {
    story: 'The initial profile spreads and loses its detail.',
    x: { label: 'x', values: nodes.slice() },
    times: T,
    draw: 'heatmap',
  });
}

/** The cosine and the sine of one wave number are shown together. */
export function spectrumFigure({ path, reg }: Inversion, { halfWidth, nx }: Values): CurvesFigure {
  const { coefficients } = path.data;
  const { factors } = path.filterAt(reg);
  const x = new Float64Array(nx / 2 + 1).map((_, k) => (Math.PI * k) / halfWidth);
  const amplitudes = x.map((_, k) => Math.hypot(coefficients[2 * k - 1] ?? 0, coefficients[2 * k] ?? 0));
  const peak = largestModulus(amplitudes) || 1;
  return {
    kind: 'curves',
    id: 'spectrum',
    title: 'Spectrum and filter',
    caption:
      'The data’s spectrum sinks into a floor of noise. The filter is the share of each wave that is traced back.',
    x: { label: 'Wave number ξ' },
    y: { label: 'Modulus', scale: 'log', range: [SPECTRUM_DEPTH * Math.min(1, peak), 3 * Math.max(1, peak)] },
    series: [
      { label: 'Data |c_{k}|', role: 'data', x, y: amplitudes },
      { label: 'Filter F_{k}', role: 'result', x, y: x.map((_, k) => Math.abs(factors[Math.max(0, 2 * k - 1)])) },
    ],
  };
}
