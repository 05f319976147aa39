import { NOISE_VARIATES } from '../../engine/inverse/noise-model';
import { Random } from '../../numerics/random';
import { sineSynthesis } from '../../numerics/transforms/sine-cosine';
import { scaled } from '../../numerics/vector';
import { sourceResponse, type Responses } from './modes';
import type { Values } from './parameters';

/** Enough for the band and the rule contest, which use the same seeds every time. */
const DRAWS_KEPT = 512;

/**
 * What independent noise in the source, at every node and time, adds to the modelled snapshot. A draw takes a
 * transform for each time level but is linear in the noise level, so it is made once, at level 1, and remembered.
 */
export function sourceNoise(
  modes: Responses,

  noiseModel: Values['noiseModel'],
): (level: number, random: Random) => Float64Array {
  const variate = NOISE_VARIATES[noiseModel];
  const draws = new Map<number, Float64Array>();
  const respond = sourceResponse(modes);
  const { rows, columns } = modes.source;
  const noise = new Float64Array(rows * columns);
  const draw = (random: Random): Float64Array => {
    for (let level = 0; level < columns; level++) {
      // The two end nodes take their draws too, though no mode sees them.
      variate(random);
      for (let i = 0; i < rows; i++) noise[i * columns + level] = variate(random);
      variate(random);
    }
    return sineSynthesis(respond(noise));
  };
  return (level, random) => {
    const seed = Math.floor(random.uniform() * Number.MAX_SAFE_INTEGER);
    const response = draws.get(seed) ?? draw(new Random(seed));
    if (draws.size < DRAWS_KEPT) draws.set(seed, response);
    return scaled(response, level);
  };
}
