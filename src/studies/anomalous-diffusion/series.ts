import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import { cosineSynthesis, sineSynthesis } from '../../numerics/transforms/sine-cosine';
import { dot } from '../../numerics/vector';
import type { Values } from './parameters';

type Model = Pick<Values, 'alpha' | 'beta' | 'kappa' | 'length' | 'boundary'>;

/** The data's coefficients of sin(nπx/L) from n = 1, or of cos(nπx/L) from n = 0. */
interface Expansion {
  initial: Float64Array;
  source: Float64Array;
}

/** The solution as a sum of modes, each of which relaxes by a Mittag-Leffler function. */
export class ModeSeries {
  /** λ_n = κ (nπ/L)^β. */
  readonly rates: Float64Array;
  private readonly waveNumbers: Float64Array;
  private readonly relaxation: (z: number) => number;
  private readonly response: (z: number) => number;

  constructor(
    private readonly model: Model,
    readonly data: Expansion,
  ) {
    const { alpha, beta, kappa, length, boundary } = model;
    const first = boundary === 'dirichlet' ? 1 : 0;
    this.waveNumbers = data.initial.map((_, index) => ((index + first) * Math.PI) / length);
    this.rates = this.waveNumbers.map((waveNumber) => kappa * waveNumber ** beta);
    this.relaxation = mittagLeffler(alpha, 1);
    this.response = mittagLeffler(alpha, alpha + 1);
  }

  /** c_n E_(α,1)(−λ_n t^α) + f_n t^α E_(α,α+1)(−λ_n t^α). */
  amplitudes(t: number): Float64Array {
    const { rates, relaxation, response } = this;
    const { initial, source } = this.data;
    const power = t ** this.model.alpha;
    const amplitudes = new Float64Array(rates.length);
    for (let n = 0; n < rates.length; n++) {
      if (initial[n] !== 0) amplitudes[n] = initial[n] * relaxation(-rates[n] * power);
      if (source[n] !== 0) amplitudes[n] += source[n] * power * response(-rates[n] * power);
    }
    return amplitudes;
  }

  /** Every mode's value at x. */
  shapes(x: number): Float64Array {
    const { boundary, length } = this.model;
    if (boundary === 'neumann') return this.waveNumbers.map((waveNumber) => Math.cos(waveNumber * x));
    // The sine of a rounded nπ is not quite zero.
    return this.waveNumbers.map((waveNumber) => (x === length ? 0 : Math.sin(waveNumber * x)));
  }

  /** u(x, t) at each of the times. */
  history(x: number, times: Float64Array): Float64Array {
    const shapes = this.shapes(x);
    return times.map((t) => dot(shapes, this.amplitudes(t)));
  }

  /** u(·, t) on a uniform grid, for each of the times, end to end. */
  profiles(times: Float64Array, intervals: number): Float64Array {
    const synthesise = this.model.boundary === 'dirichlet' ? sineSynthesis : cosineSynthesis;
    const profiles = new Float64Array(times.length * (intervals + 1));
    times.forEach((t, level) => profiles.set(synthesise(this.amplitudes(t), intervals), level * (intervals + 1)));
    return profiles;
  }
}
