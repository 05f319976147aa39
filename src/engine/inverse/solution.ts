import type { Figure, Series } from '../figure';
import type { Solution } from '../solver';
import { noiseBand } from './band';
import type { Inversion } from './inversion';
import { picardFigure } from './picard';
import { dataFigure, errorMetrics, reconstructionFigure } from './profiles';
import { survey } from './survey';
import { choiceFigures } from './workbench';

/** What a study adds to the shared solution. */
interface Extras {
  metrics?: Solution['metrics'];
  /** They follow the reconstruction and the data. */
  figures?: () => Figure[];
  /** Further curves beside the reconstruction. */
  overlays?: () => Series[];
}

/** The metrics of `INVERSE_METRICS`, the reconstruction and the data, the workbench and the survey. */
export function linearSolution(inversion: Inversion, extras: Extras = {}): Solution {
  const { problem, settings, reconstruction, reg, residual } = inversion;
  const { unknown, data, right } = problem;
  const mainFigure = (): Figure => {
    const band = settings.band === 'on' ? [noiseBand(inversion)] : [];
    return reconstructionFigure(unknown, reconstruction, [...band, ...(extras.overlays?.() ?? [])]);
  };
  const fitFigure = (): Figure => dataFigure(data.source, data.noisy, inversion.fit());
  return {
    metrics: {
      ...errorMetrics(reconstruction, unknown.truth, right.weights),
      regParam: reg,
      residual,
      noiseNorm: data.delta,
      ...extras.metrics,
    },
    figures: () => [mainFigure(), fitFigure(), ...(extras.figures?.() ?? [])],
    workbench() {
      const { error, residual, lCurve, rules, criteria } = choiceFigures(inversion);
      const [picard, fit] = [picardFigure(inversion), fitFigure()];
      return [mainFigure(), error ?? residual, lCurve, picard, rules, fit, ...(error ? [residual] : []), ...criteria];
    },
    survey: () => survey(inversion),
  };
}
