import type { CurvesFigure } from '../figure';
import type { Inversion } from './inversion';

/** The plot stops this far below its largest values, where rounding or underflow would only stretch the axis. */
const DEPTH = 1e-18;

export function picardFigure({ path, reg }: Inversion): CurvesFigure {
  const { values, largest, dataCount } = path.spectrum;
  const { coefficients, delta = 0 } = path.data;
  const x = values.map((_, n) => n + 1);
  const sigma = values.map((value) => (value > DEPTH * largest ? value : NaN));
  const sizes = coefficients.map(Math.abs);
  const factors = path.filterAt(reg).factors.map((factor) => (Math.abs(factor) > DEPTH ? Math.abs(factor) : NaN));
  return {
    kind: 'curves',
    id: 'picard',
    title: 'Picard plot',
    caption:
      'Once the data’s coefficients sink to the noise, dividing by σ only amplifies it: the filter should close there.',
    x: { label: 'Mode n', scale: 'linear', switchable: true },
    y: { label: 'Modulus', scale: 'log' },
    series: [
      { label: 'σ_{n}', role: 'reference', x, y: sigma },
      { label: 'Data |d_{n}|', role: 'data', x, y: sizes },
      { label: '|d_{n}|/σ_{n}', role: 'error', draw: 'points', x, y: sizes.map((size, n) => size / sigma[n]) },
      { label: 'Filter φ_{n}', role: 'result', x, y: factors },
    ],
    guides: delta > 0 ? [{ axis: 'y', at: delta / Math.sqrt(dataCount), label: 'Noise floor' }] : [],
  };
}
