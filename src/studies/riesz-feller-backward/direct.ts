import { formatNumber } from '../../engine/format';
import type { Context } from '../../engine/solver';
import type { RealFormula } from '../../formula/formula';
import { complexArray } from '../../numerics/complex';
import { rieszFellerSymbol } from '../../numerics/fractional/riesz-feller';
import { periodicGrid, timeGrid } from '../../numerics/grid';
import { matrixFromRows, type Matrix } from '../../numerics/linear/matrix';
import { realSignal, realSpectrum } from '../../numerics/transforms/fourier';
import { eulerEvolution, eulerSteps, type Evolution } from './euler';
import { isOrderOne } from './jump-rates';
import type { Values } from './parameters';

const OVERSAMPLING = 8;
const SHOWN_STEPS = 50;
/** Within this of order 1, the scheme's own diffusion lowers the tent's peak by a tenth or more. */
const SMEARED_BAND = 0.15;
/** At and below this noise level, the mass lost to the walls is the larger error in the data. */
const WALL_NOISE = 1e-3;

interface Direct {
  at: Evolution;
  /** u(·, T). */
  final: Float64Array;
  /** A row for each of some equally spaced times. */
  field(): Matrix;
}

/** The exact periodic evolution on a finer grid. Folding its spectrum keeps the values at the coarse nodes. */
function spectralEvolution({ beta, theta, halfWidth, nx }: Values, initial: RealFormula): Evolution {
  const size = OVERSAMPLING * nx;
  const h = realSpectrum(initial.sample(periodicGrid(-halfWidth, halfWidth, size)));
  const psi = rieszFellerSymbol(beta, theta, size, 2 * halfWidth);
  return (t) => {
    const folded = complexArray(nx);
    for (let k = 0; k < size; k++) {
      const decay = Math.exp(-t * psi.re[k]) / OVERSAMPLING;
      const [cos, sin] = [decay * Math.cos(t * psi.im[k]), decay * Math.sin(t * psi.im[k])];
      folded.re[k % nx] += cos * h.re[k] + sin * h.im[k];
      folded.im[k % nx] += cos * h.im[k] - sin * h.re[k];
    }
    return realSignal(folded);
  };
}

export function solveDirect(values: Values, context: Context): Direct {
  const { beta, theta, T, halfWidth, nx, nt, dataScheme } = values;
  const initial = context.formula('initial');
  const inputs = [initial, beta, theta, T, halfWidth, nx, nt, dataScheme];
  const { at, final } = context.stage('direct', inputs, () => {
    const evolution =
      dataScheme === 'fd' ? eulerEvolution(values, initial, context) : spectralEvolution(values, initial);
    return { at: evolution, final: evolution(T) };
  });
  const field = (): Matrix =>
    context.stage('field', inputs, () => matrixFromRows(Array.from(timeGrid(T, SHOWN_STEPS), at)));
  return { at, final, field };
}

/** Says where data from the difference scheme are not what was asked for, or not what the inversion assumes. */
export function warnOfDifferences(values: Values, context: Context): void {
  const { beta, nt, noise } = values;
  const steps = eulerSteps(values);
  if (steps > nt) {
    context.warn(
      `Explicit Euler takes ${formatNumber(steps)} steps, not ${formatNumber(nt)}, to stay positive and stable.`,
    );
  }
  if (Math.abs(beta - 1) < SMEARED_BAND && !isOrderOne(beta)) {
    context.warn(
      'Near β = 1 the difference scheme smears the data far more than the equation does. Spectral data are free of this.',
    );
  }
  if (noise <= WALL_NOISE) {
    context.warn(
      'The difference scheme loses mass to its walls, of which the inversion knows nothing. At so little noise a close fit ' +
        'can amplify that error. Spectral data are free of it.',
    );
  }
}
