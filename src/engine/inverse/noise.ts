import type { Random } from '../../numerics/random';
import { rootMeanSquare } from '../../numerics/vector';

/** Returns noisy data, as a new array. */
export type NoiseModel = (clean: Float64Array, level: number, random: Random) => Float64Array;

/** Draws one number, which the level then scales. */
export type Variate = (random: Random) => number;

/** Uniform on [−1, 1). */
export const centredUniform: Variate = (random) => 2 * random.uniform() - 1;

/** g_i (1 + level ξ_i). */
export function relativeNoise(variate = centredUniform): NoiseModel {
  return (clean, level, random) => clean.map((value) => value * (1 + level * variate(random)));
}

/** g_i + level ξ_i. */
export function absoluteNoise(variate = centredUniform): NoiseModel {
  return (clean, level, random) => clean.map((value) => value + level * variate(random));
}

/** Gaussian, with a standard deviation of `level` times the root mean square of the data. */
export const whiteNoise: NoiseModel = (clean, level, random) =>
  absoluteNoise((source) => source.normal())(clean, level * rootMeanSquare(clean), random);
