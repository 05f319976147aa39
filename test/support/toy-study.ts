import { defineStudy } from '../../src/engine/study';

const number = (more) => ({ kind: 'number', label: 'A number', help: '', group: 'model', limits: {}, ...more });

/** A study with every kind of dependence between parameters, for testing the engine alone. */
export const study = defineStudy({
  id: 'toy',
  parameters: {
    theta: number({
      default: 0,
      slider: ({ beta }) => ({ min: beta - 2, max: 2 - beta }),
      limits: ({ beta }) => ({ min: beta - 2, max: 2 - beta }),
    }),
    beta: number({ default: 1.5, slider: { min: 1, max: 2 }, limits: { above: 0, max: 2 } }),
    probe: number({ default: ({ beta }) => beta, limits: ({ beta }) => ({ min: 0, max: beta }), clamp: true }),
    low: number({ default: 0, limits: ({ high }) => ({ below: high }) }),
    high: number({ default: 1, limits: ({ low }) => ({ above: low }) }),
    nx: number({ default: 8, slider: { min: 4, max: 4096, scale: 'log' }, limits: { min: 2 }, whole: true }),
    method: { kind: 'choice', default: 'a', options: [{ id: 'a' }, { id: 'b' }], resets: ['reg'] },
    rule: {
      kind: 'choice',
      default: 'auto',
      options: [{ id: 'auto' }, { id: 'manual' }, { id: 'special', when: ({ method }) => method === 'a' }],
    },
    reg: number({
      default: 1,
      automatic: { when: ({ rule }) => rule !== 'manual', metric: 'chosen', takeOver: { rule: 'manual' } },
    }),
    source: { kind: 'formula', default: 'beta*x', variables: ['x'], examples: ['custom'] },
  },
  cost: ({ nx }) => ({ seconds: nx * 1e-6, megabytes: nx * 1e-7, drivers: ['nx'] }),
  examples: [{ id: 'ex1', defaults: { beta: 1.2, source: 'x^2' } }, { id: 'custom' }],
  metrics: { value: { label: 'Value' }, ratio: { label: 'Ratio' } },
});
