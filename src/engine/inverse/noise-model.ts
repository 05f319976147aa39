import type { ChoiceParameter } from '../parameter';
import { isSimulated } from './data-parameters';
import { centredUniform, type Variate } from './noise';

/** Some papers print 2·randn − 1, whose mean is −1 and root mean square √5, where 2·rand − 1 was probably meant. */
export const NOISE_VARIATES = {
  uniform: centredUniform,
  printed: (random) => 2 * random.normal() - 1,
} as const satisfies Record<string, Variate>;

export type NoiseModelName = keyof typeof NOISE_VARIATES;

/** `noiseModel`: the choice between the two readings. */
export function noiseModelParameter<V extends { measurements: string }>(): ChoiceParameter<V, NoiseModelName> {
  return {
    kind: 'choice',
    group: 'data',
    label: 'Noise model',
    help: 'The paper’s formula, as printed, is biased.',
    default: 'uniform',
    options: [
      { id: 'uniform', label: 'Uniform, centred' },
      { id: 'printed', label: 'As printed: normal, biased' },
    ],
    shown: isSimulated,
  };
}
