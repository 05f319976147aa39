import { admits, isWhole } from '../limits';
import { evaluate, type Current, type NumberParameter, type Settings } from '../parameter';

const RUNS = 33;

/** Evenly along the slider's `stops`. A parameter without a slider is swept around its `current` value. */
export function sweepValues(
  parameter: NumberParameter<Settings>,
  values: Current<Settings>,
  current: number,
  stops: readonly number[],
): number[] {
  const shares = Array.from({ length: RUNS }, (_, k) => k / (RUNS - 1));
  if (parameter.slider) {
    const drawable = evaluate(parameter.slider, values).scale === 'log' ? stops.filter((stop) => stop > 0) : stops;
    return drawable.length === 0
      ? []
      : [...new Set(shares.map((share) => drawable[Math.round(share * (drawable.length - 1))]))];
  }
  const whole = isWhole(parameter, values);
  const reach = Math.max(Math.abs(current), whole ? RUNS / 2 : 0) || 1;
  const around = shares.map((share) => current + (2 * share - 1) * reach);
  const rounded = around.map((value) => (whole ? Math.round(value) : Number(value.toPrecision(6))));
  return [...new Set(rounded)].filter((value) => admits(parameter, value, values));
}
