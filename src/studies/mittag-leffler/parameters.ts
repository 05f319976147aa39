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
    label,
    symbol,
    help: 'The probe evaluates the function at the point z. Any finite number may be typed.',
    group: 'probe',
    open: true,
    default: start,
    slider: { min: -20, max: 20, step: 0.1 },
    limits: {},
  };
}

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    label: 'Order',
    symbol: String.raw`\alpha`,
    help: 'Below 1 the curve relaxes slowly; above 1 it oscillates.',
    group: 'model',
    open: true,
    default: 0.6,
    slider: { min: 0.05, max: 2, step: 0.01 },
    limits: { min: 0.05, max: 2 },
  },
  beta: {
    kind: 'number',
    label: 'Second parameter',
    symbol: String.raw`\beta`,
    help: 'It is 1 for relaxation, α for the response to an impulse, and α + 1 for the response to a step.',
    group: 'model',
    open: true,
    default: 1,
    slider: { min: 0.05, max: 4, step: 0.01 },
    limits: { above: 0, max: 4 },
  },
  zRe: probePart('Real part', String.raw`\operatorname{Re}z`, -1),
  zIm: probePart('Imaginary part', String.raw`\operatorname{Im}z`, 0),
};
