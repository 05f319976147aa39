import type { Family } from './filters';
import type { Spectrum } from './singular-system';

/** The iteration has converged when its gradient has fallen by this factor. */
const GRADIENT_DROP = 1e-14;
/** Bounds the work when rounding keeps the gradient above that. */
const MOST_STEPS = 20_000;

/** Yields the iterates, from f = 0, of conjugate gradients on (σ² + w) f = σ d. All share one array. */
function* iterates(sigma: Float64Array, d: Float64Array, w: number): Generator<Float64Array, void> {
  const f = new Float64Array(d.length);
  const misfit = d.slice();
  const descent = new Float64Array(d.length);
  const direction = new Float64Array(d.length);
  let first = 0;
  let previous = Infinity;
  for (let step = 0; step < MOST_STEPS; step++) {
    let squared = 0;
    for (let n = 0; n < d.length; n++) {
      descent[n] = sigma[n] * misfit[n] - w * f[n];
      squared += descent[n] * descent[n];
    }
    first ||= squared;
    if (squared <= GRADIENT_DROP ** 2 * first) return;
    let slope = 0;
    let bend = 0;
    const turn = squared / previous;
    for (let n = 0; n < d.length; n++) {
      direction[n] = descent[n] + turn * direction[n];
      slope += descent[n] * direction[n];
      bend += (sigma[n] * sigma[n] + w) * direction[n] * direction[n];
    }
    const length = slope / bend;
    if (!Number.isFinite(length)) return;
    for (let n = 0; n < d.length; n++) {
      f[n] += length * direction[n];
      misfit[n] -= length * sigma[n] * direction[n];
    }
    previous = squared;
    yield f;
  }
}

/** The filter that k steps amount to for these data. Ascending counts continue one iteration. */
export function cgFamily({ values, active }: Spectrum, data: Float64Array, penalty: number): Family {
  let iteration: Generator<Float64Array, void> | undefined;
  let iterate: Float64Array;
  let made = 0;
  return (count, { factors, rests, gains }) => {
    if (!iteration || count < made) {
      iteration = iterates(values, data, penalty);
      iterate = new Float64Array(data.length);
      made = 0;
    }
    for (; made < count; made++) {
      const next = iteration.next();
      if (next.done) break;
      iterate = next.value;
    }
    for (let n = 0; n < values.length; n++) {
      gains[n] = data[n] && iterate[n] / data[n];
      factors[n] = gains[n] * values[n];
      rests[n] = active[n] * (1 - factors[n]);
    }
    return made;
  };
}
