import type { Context } from '../../engine/solver';
import { readDatum, type Datum } from './data';
import type { Evolution } from './march';
import { splitParts } from './mesh';
import { fieldsOf, isComplex, type Suffix, type Values } from './parameters';

/** The share of u or v in a run. */
export interface Field {
  name: 'u' | 'v';
  suffix: Suffix;
  /** At each kept time, the coefficients of its one part, or of its real and imaginary parts. */
  levels: Float64Array[][];
  exact?: Datum;
}

export function separateFields(values: Values, { states }: Evolution, context: Context): Field[] {
  return fieldsOf(values).map((suffix, field, all) => ({
    name: suffix === '' ? 'u' : 'v',
    suffix,
    levels: states.map((state) => splitParts(splitParts(state, all.length)[field], isComplex(values) ? 2 : 1)),
    exact: values[`exact${suffix}`] === '' ? undefined : readDatum(`exact${suffix}`, values, context),
  }));
}
