import { admits, isWhole } from './limits';
import { evaluate, type Current, type NumberParameter, type Settings, type Slider } from './parameter';

const LINEAR_STOPS = 200;
const LOG_STOPS = 160;

/** Removes the rounding that a product such as 3 × 0.1 leaves, so that links stay short. */
const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits));

function roundStep(span: number): number {
  const decade = 10 ** Math.floor(Math.log10(span / LINEAR_STOPS));
  return [1, 2, 5, 10].map((factor) => factor * decade).find((step) => span / step <= LINEAR_STOPS * 1.001) ?? decade;
}

function linearStops({ min, max, step }: Slider, whole: boolean): number[] {
  const stride = step ?? (whole ? Math.max(1, roundStep((max - min) / 2)) : roundStep(max - min));
  const first = Math.ceil(min / stride);
  return Array.from({ length: Math.floor(max / stride) - first + 1 }, (_, k) => tidy((first + k) * stride));
}

function logStops({ min, max }: Slider, whole: boolean): number[] {
  const perDecade = Math.max(10, Math.round(LOG_STOPS / Math.log10(max / min)));
  const first = Math.ceil(Math.log10(min) * perDecade);
  const count = Math.floor(Math.log10(max) * perDecade) - first + 1;
  const stops = Array.from({ length: count }, (_, k) => tidy(10 ** ((first + k) / perDecade), 2));
  // Larger counts are even, so that a grid can be halved exactly.
  return whole ? stops.map((stop) => (stop > 10 ? 2 * Math.round(stop / 2) : Math.round(stop))) : stops;
}

/** The values that a slider passes, ascending: round numbers, both ends, and only those that the parameter admits. */
export function sliderStops(parameter: NumberParameter<Settings>, values: Current<Settings>): number[] {
  if (!parameter.slider) return [];
  const slider = evaluate(parameter.slider, values);
  const { min, max, scale, zero } = slider;
  const whole = isWhole(parameter, values);
  const between = !(max > min)
    ? []
    : parameter.only === 'powerOfTwo'
      ? Array.from({ length: 31 }, (_, k) => 2 ** k)
      : (scale === 'log' ? logStops : linearStops)(slider, whole);
  // An end such as 2 − 1.8 reads better tidied, unless that would take it outside the limits.
  const ends = [min, max].map((end) => (admits(parameter, tidy(end), values) ? tidy(end) : end));
  const stops = [...(zero ? [0] : []), ...ends, ...between.filter((stop) => stop > ends[0] && stop < ends[1])];
  return [...new Set(stops)].filter((stop) => admits(parameter, stop, values)).sort((a, b) => a - b);
}

/** The index of the stop nearest to `value`. */
export function nearestStop(stops: readonly number[], value: number): number {
  const above = stops.findIndex((stop) => stop >= value);
  if (above < 0) return stops.length - 1;
  return above > 0 && value - stops[above - 1] < stops[above] - value ? above - 1 : above;
}
