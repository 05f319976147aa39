import { evaluate, type Current, type Limits, type NumberParameter, type Settings } from './parameter';

/** Six digits hide the rounding in a computed limit such as 2 − 1.8. */
const brief = (value: number): number => Number(value.toPrecision(Number.isInteger(value) ? 17 : 6));

export function within(value: number, { min = -Infinity, max = Infinity, above, below, slack = 0 }: Limits): boolean {
  return value >= min - slack && value <= max + slack && value > (above ?? -Infinity) && value < (below ?? Infinity);
}

export function isWhole(parameter: NumberParameter<Settings>, values: Current<Settings>): boolean {
  return parameter.only !== undefined || evaluate(parameter.whole ?? false, values);
}

export function admits(parameter: NumberParameter<Settings>, value: number, values: Current<Settings>): boolean {
  if (!within(value, evaluate(parameter.limits, values))) return false;
  if (isWhole(parameter, values) && !Number.isSafeInteger(value)) return false;
  if (parameter.only === 'even') return value % 2 === 0;
  return parameter.only !== 'powerOfTwo' || 2 ** Math.round(Math.log2(value)) === value;
}

/** The nearest value within the inclusive limits. */
export function clampTo(value: number, { min = -Infinity, max = Infinity }: Limits): number {
  return Math.min(max, Math.max(min, value));
}

function describeRange({ min, max, above, below }: Limits): string {
  if (min !== undefined && max !== undefined) return `from ${brief(min)} to ${brief(max)}`;
  const bounds = Object.entries({ 'at least': min, above, 'at most': max, below });
  const phrase = bounds
    .flatMap(([words, bound]) => (bound === undefined ? [] : `${words} ${brief(bound)}`))
    .join(' and ');
  return phrase.startsWith('at ') ? `of ${phrase}` : phrase;
}

/** What a parameter admits, as in "a whole number from 2 to 400". */
export function describeAdmitted(parameter: NumberParameter<Settings>, values: Current<Settings>): string {
  const range = describeRange(evaluate(parameter.limits, values));
  const plain = isWhole(parameter, values) ? 'a whole number' : range ? 'a number' : 'a finite number';
  const kind = parameter.only ? { even: 'an even number', powerOfTwo: 'a power of two' }[parameter.only] : plain;
  return `${kind} ${range}`.trim();
}
