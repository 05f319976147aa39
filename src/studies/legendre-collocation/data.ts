import type { Context } from '../../engine/solver';
import type { Sampler, Samples } from '../../engine/spectral/space-time';
import { concatenate } from '../../numerics/vector';
import { isComplex, type Values } from './parameters';

/** Nodal values, indexed [t][x]. A complex field is the real part followed by the imaginary part. */
export interface NodalData {
  /** At all the nodes: the initial value held constant in time, between the boundary values. */
  start: Float64Array;
  /** At the interior nodes with t > 0. */
  source: Float64Array;
}

function sample(name: string, values: Values, context: Context, ...axes: Float64Array[]): Samples {
  return isComplex(values) ? context.complexFormula(name).grid(...axes) : { re: context.formula(name).grid(...axes) };
}

export function nodalData(values: Values, context: Context, x: Float64Array, t: Float64Array): NodalData {
  const parts = (name: string, ...axes: Float64Array[]): Float64Array[] => {
    const { re, im } = sample(name, values, context, ...axes);
    return im ? [re, im] : [re];
  };
  const interior = x.subarray(1, -1);
  const [left, right] = [parts('boundaryLeft', t), parts('boundaryRight', t)];
  const rows = parts('initial', interior).flatMap((initial, part) =>
    Array.from(t, (_, m) => [left[part][m], ...initial, right[part][m]]),
  );
  return {
    start: concatenate(rows),
    source: concatenate(parts('source', interior, t.subarray(1))),
  };
}

export function exactSolution(values: Values, context: Context): Sampler | undefined {
  return values.exact === '' ? undefined : (x, t) => sample('exact', values, context, x, t);
}
