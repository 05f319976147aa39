/**
 * A trace is kept as its cosine coefficients in x, a row of times for each wave number k. They are scaled so that the
 * Euclidean norm is the trace's own: the trapezoid rule in x, and the sum over the steps times dt.
 */
import { addScaledAt } from '../../numerics/linear/kernels';
import { createMatrix, tabulateMatrix, transpose } from '../../numerics/linear/matrix';
import {
  cosineCoefficientRows,
  cosineCoefficients2d,
  cosineSynthesisRows,
} from '../../numerics/transforms/cosine-rows';
import { addScaled } from '../../numerics/vector';
import { forEachMode, type Model } from './model';

/** F at one weight. */
export interface Response {
  trace: Float64Array;
  /** Z, the trace of the solution whose source is u − u₀: its rows that are not zero, by wave number. */
  echoes: ReadonlyMap<number, Float64Array>;
}

function scalesOf({ nodes, times }: Model): Float64Array {
  return nodes.map((_, k) => Math.sqrt(k === 0 || k === nodes.length - 1 ? times[0] : times[0] / 2));
}

/** From values on the top edge, with x running fastest. */
export function traceFromValues(model: Model, values: Float64Array): Float64Array {
  const scales = scalesOf(model);
  const steps = model.times.length;
  const { data } = transpose(cosineCoefficientRows(createMatrix(steps, scales.length, values)));
  for (let k = 0, at = 0; k < scales.length; k++) for (let n = 0; n < steps; n++) data[at++] *= scales[k];
  return data;
}

/** The values on a grid `stride` times coarser in x and t, with x running fastest. */
export function traceValues(model: Model, trace: Float64Array, stride = 1): Float64Array {
  const scales = scalesOf(model);
  const steps = model.times.length;
  const coefficients = tabulateMatrix(
    steps / stride,
    scales.length,
    (n, k) => trace[k * steps + stride * (n + 1) - 1] / scales[k],
  );
  return cosineSynthesisRows(coefficients, (scales.length - 1) / stride).data;
}

/** The trace on y = 1, where the mode (k, l) has the sign (−1)^l. The echoes are left out unless `linearised`. */
export function respond(model: Model, weight: Float64Array, linearised = false): Response {
  const scales = scalesOf(model);
  const [side, steps] = [scales.length, model.times.length];
  const trace = new Float64Array(side * steps);
  cosineCoefficients2d(model.initial.subarray(-side), side).forEach((coefficient, k) =>
    trace.fill(scales[k] * coefficient, k * steps, (k + 1) * steps),
  );
  const echoes = new Map<number, Float64Array>();
  forEachMode(model, weight, (index, w, solve) => {
    const k = index % side;
    const factor = Math.floor(index / side) % 2 === 0 ? scales[k] : -scales[k];
    addScaledAt(trace, k * steps, factor, w, 0, steps);
    if (!linearised) return;
    const echo = echoes.get(k) ?? new Float64Array(steps);
    addScaled(echo, factor, solve(w));
    echoes.set(k, echo);
  });
  return { trace, echoes };
}
