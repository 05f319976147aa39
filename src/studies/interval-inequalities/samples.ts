import type { Context } from '../../engine/solver';
import type { Ribbon } from './interval';
import { isProduct, type Values } from './parameters';

/** The functions that the statement uses, at the points `x`. */
export interface Samples {
  x: Float64Array;
  f: Ribbon;
  g?: Ribbon;
  weight?: Float64Array;
}

export function sampleFunctions(values: Values, x: Float64Array, context: Context): Samples {
  const sample = (name: string): Float64Array => context.formula(name).sample(x);
  return {
    x,
    f: { lo: sample('fLo'), hi: sample('fHi') },
    g: isProduct(values) ? { lo: sample('gLo'), hi: sample('gHi') } : undefined,
    weight: values.statement === 'fejer' ? sample('fejerWeight') : undefined,
  };
}
