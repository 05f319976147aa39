import { sizeFault } from '../../regularisation/magnitude';
import { InputError } from '../input-error';

/** Refuses values whose norm would overflow. `what` is plural, and `parameter` gave them, if just one did. */
export function requireSquarable(what: string, values: Float64Array, parameter?: string): Float64Array {
  const fault = sizeFault(what, values);
  if (fault) throw new InputError(parameter ? `${parameter}: ${fault}` : fault, parameter);
  return values;
}
