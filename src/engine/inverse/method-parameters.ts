import type { NumberParameter } from '../parameter';

/** `relax`: Landweber's step as a fraction of 1/σ_max². */
export function relaxParameter<V extends { method: string }>(): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'regularisation',
    label: 'Landweber step',
    symbol: String.raw`\omega`,
    help: 'In units of 1/σ², for the largest σ.',
    default: 0.9,
    slider: { min: 0.05, max: 0.99, step: 0.01 },
    limits: { above: 0, below: 1 },
    shown: ({ method }) => method === 'landweber',
  };
}

/** `smoothness`: the p of the a priori bound. */
export function smoothnessParameter<V>(changes: Partial<NumberParameter<V>> = {}): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'regularisation',
    label: 'Assumed smoothness',
    symbol: 'p',
    help: 'For the a priori rule and the proven rate.',
    default: 2,
    slider: { min: 0.5, max: 4, step: 0.1 },
    limits: { min: 0.1, max: 10 },
    ...changes,
  };
}

/** `bound`: the E of the a priori rule. It stays in view without a truth, when the rule waits for it. */
export function boundParameter<V extends { method: string }>(methods: readonly string[] = []): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'regularisation',
    label: 'A priori bound',
    symbol: 'E',
    help: 'On the unknown’s norm of smoothness p. With 0 it is taken from the truth.',
    default: 0,
    limits: { min: 0 },
    shown: ({ method }) => methods.includes(method),
  };
}
