import type { NumberParameter, ParameterSet } from '../../engine/parameter';

export type Values = {
  alpha: number;
  beta: number;
  zRe: number;
  zIm: number;
};

function probePart(label: string, symbol: string, start: number): NumberParameter<Values> {
  return {
    kind: 'number',
    group: 'probe',
    label,
    symbol,
    help: 'Of the probe point z. Type to go further.',
    default: start,
    slider: { min: -20, max: 20, step: 0.1 },
    limits: {},
    open: true,
  };
}

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Order',
    symbol: String.raw`\alpha`,
    help: 'Below 1 it relaxes; above 1 it oscillates.',
    default: 0.6,
    slider: { min: 0.05, max: 2, step: 0.01 },
    limits: { min: 0.05, max: 2 },
    open: true,
  },
  beta: {
    kind: 'number',
    group: 'model',
    label: 'Second parameter',
    symbol: String.raw`\beta`,
    help: '1: relaxation; α: an impulse; α + 1: a step.',
    default: 1,
    slider: { min: 0.05, max: 4, step: 0.01 },
    limits: { above: 0, max: 4 },
    open: true,
  },
  zRe: probePart('Real part', String.raw`\operatorname{Re}z`, -1),
  zIm: probePart('Imaginary part', String.raw`\operatorname{Im}z`, 0),
};
