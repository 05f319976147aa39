/** The library is called from plain JavaScript too, so it checks what its types already promise. */
import { InputError } from '../engine/input-error';
import { unknownName } from '../engine/unknown-name';
import { quote } from '../engine/wording';

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isList(value);
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (isList(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  if (isObject(value)) return 'an object';
  return ['function', 'bigint'].includes(typeof value) ? `a ${typeof value}` : String(value);
}

/** `name` may be a part of a parameter, such as `matrix[2][0]`. */
export function refusal(name: string, demand: string, value: unknown): InputError {
  return new InputError(`${name} must be ${demand}, not ${describeValue(value)}`, name.split(/\W/)[0]);
}

/** A misspelt key is refused: ignoring it would answer another question. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): void {
  if (!isObject(value)) throw refusal(name, `an object of the form { ${known.join(', ')} }`, value);
  const stranger = Object.keys(value).find((key) => !known.includes(key));
  if (stranger !== undefined) throw new InputError(`${name}: ${unknownName('key', stranger, known)}`, stranger);
}

/** A copy of an array of finite numbers. */
export function finiteVector(name: string, values: unknown): Float64Array {
  if (!isList(values)) throw refusal(name, 'an array of numbers', values);
  const vector = new Float64Array(values.length);
  for (let i = 0; i < vector.length; i++) {
    const value = values[i];
    if (typeof value !== 'number' || !Number.isFinite(value)) throw refusal(`${name}[${i}]`, 'a finite number', value);
    vector[i] = value;
  }
  return vector;
}
