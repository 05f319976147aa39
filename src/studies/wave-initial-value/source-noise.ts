import { NOISE_VARIATES } from '../../engine/inverse/noise-model';
import { Random } from '../../numerics/random';
import { scaled } from '../../numerics/vector';
import type { Basis } from '../../regularisation/basis';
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
  basis: Basis,
  noiseModel: Values['noiseModel'],
): (level: number, random: Random) => Float64Array {
  const variate = NOISE_VARIATES[noiseModel];
  const draws = new Map<number, Float64Array>();
  const draw = (random: Random): Float64Array =>
    basis.synthesise(sourceResponse(modes, basis, () => basis.weights.map(() => variate(random))));
  return (level, random) => {
    const seed = Math.floor(random.uniform() * Number.MAX_SAFE_INTEGER);
    const response = draws.get(seed) ?? draw(new Random(seed));
    if (draws.size < DRAWS_KEPT) draws.set(seed, response);
    return scaled(response, level);
  };
}
