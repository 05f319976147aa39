import { complexArray } from '../../numerics/complex';
import { rieszFellerSymbol } from '../../numerics/fractional/riesz-feller';
import { realSignal, realSpectrum } from '../../numerics/transforms/fourier';
import type { Basis } from '../../regularisation/basis';
import type { SingularSystem } from '../../regularisation/singular-system';
import type { Values } from './parameters';

const WEIGHT_BRACKET = [1e-16, 1e4] as const;

/**
 * The real waves of one period: the constant, a cosine and a sine for each 0 < k < n/2, and the Nyquist wave. They
 * are the parts of exp(i(ξ_k x − phases[k])).
 */
function waveBasis(phases: Float64Array, period: number): Basis {
  const n = phases.length;
  const [cos, sin] = [phases.map(Math.cos), phases.map(Math.sin)];
  const single = Math.sqrt(period) / n;
  const paired = Math.SQRT2 * single;
  return {
    weights: new Float64Array(n).fill(period / n),
    waves: true,
    analyse(values) {
      const { re, im } = realSpectrum(values);
      const c = new Float64Array(n);
      c[0] = single * re[0];
      c[n - 1] = single * re[n / 2];
      for (let k = 1; k < n / 2; k++) {
        c[2 * k - 1] = paired * (cos[k] * re[k] - sin[k] * im[k]);
        c[2 * k] = paired * (cos[k] * im[k] + sin[k] * re[k]);
      }
      return c;
    },
    synthesise(c) {
      // Only the real part is kept, so a doubled coefficient stands for its conjugate too.
      const { re, im } = complexArray(n);
      re[0] = c[0] / single;
      re[n / 2] = c[n - 1] / single;
      for (let k = 1; k < n / 2; k++) {
        re[k] = (2 * (cos[k] * c[2 * k - 1] + sin[k] * c[2 * k])) / paired;
        im[k] = (2 * (cos[k] * c[2 * k] - sin[k] * c[2 * k - 1])) / paired;
      }
      return realSignal({ re, im });
    },
  };
}

/** In time t a wave shrinks by exp(−t Re ψ) and turns by t Im ψ. The turning goes into the two bases. */
export function singularSystem(values: Values): { system: SingularSystem; left: Basis; right: Basis } {
  const { beta, theta, T, halfWidth, nx, probeT, smoothness, method } = values;
  const psi = rieszFellerSymbol(beta, theta, nx, 2 * halfWidth);
  const levels = new Float64Array(nx).map((_, mode) => Math.ceil(mode / 2));
  const decayIn = (time: number): Float64Array => levels.map((k) => Math.exp(-time * psi.re[k]));
  const basisAt = (time: number): Basis =>
    waveBasis(
      psi.im.map((rate) => time * rate),
      2 * halfWidth,
    );
  const multipliers = decayIn(T - probeT);
  const operator =
    method === 'tikhonovLocal'
      ? { multipliers }
      : { multipliers: decayIn(T), later: { decay: decayIn(probeT), multipliers } };
  const weights = levels.map((k) => (1 + ((Math.PI * k) / halfWidth) ** 2) ** smoothness);
  return {
    system: { ...operator, weights, levels, step: 1, bracket: WEIGHT_BRACKET },
    left: basisAt(T),
    right: basisAt(probeT),
  };
}
