import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { NumberParameter, ParameterSet } from '../../engine/parameter';
import { OWN_PROBLEM } from '../../engine/study';

export type Values = {
  alpha: number;
  beta: number;
  c: number;
  start: 'coupled' | 'exact';
  nx: number;
  ny: number;
  xMin: number;
  xMax: number;
  yMin: number;
  yMax: number;
  probeX: number;
  probeY: number;
  kernel: string;
  source: string;
  exact: string;
};

/** An own kernel may need the direct sum, whose cost is the square of this. */
export const MOST_OWN_CELLS = 16384;

const OWN = [OWN_PROBLEM];
const SLIDER_GAP = 0.1;
const KERNEL = '-c*u';
const EXACT = 'sqrt(log(x/xMin)*log(y/yMin))';
const SOURCE = `${EXACT} + c*pi/4 * gamma(1-alpha)/gamma(2.5-alpha)*log(x/xMin)^(1.5-alpha) * gamma(1-beta)/gamma(2.5-beta)*log(y/yMin)^(1.5-beta)`;

function exponent(axis: string, symbol: string, start: number): NumberParameter<Values> {
  return {
    kind: 'number',
    label: `Singularity in ${axis}`,
    symbol,
    help: `The integral in ${axis} has order 1 minus this.`,
    group: 'model',
    open: true,
    default: start,
    slider: { min: 0, max: 0.9, step: 0.01 },
    limits: { min: 0, max: 0.99 },
  };
}

function intervals(axis: string, start: number): NumberParameter<Values> {
  return {
    kind: 'number',
    label: `Intervals in ${axis}`,
    symbol: `n_${axis}`,
    help: `The grid is uniform in ${axis}, not in its logarithm.`,
    group: 'grid',
    open: true,
    default: start,
    slider: { min: 4, max: 256, scale: 'log' },
    limits: { min: 2, max: 1024 },
    whole: true,
  };
}

function lowerEnd(axis: 'x' | 'y'): NumberParameter<Values> {
  return {
    kind: 'number',
    label: `Lower end in ${axis}`,
    symbol: `${axis}_0`,
    help: `Where the integral in ${axis} starts, above 0.`,
    group: 'problem',
    examples: OWN,
    default: 1,
    slider: (v) => ({ min: SLIDER_GAP, max: Math.min(5, v[`${axis}Max`] - SLIDER_GAP) }),
    limits: { above: 0 },
  };
}

function upperEnd(axis: 'x' | 'y'): NumberParameter<Values> {
  return {
    kind: 'number',
    label: `Upper end in ${axis}`,
    symbol: String.raw`${axis}_{\max}`,
    help: `Where the domain ends in ${axis}.`,
    group: 'problem',
    examples: OWN,
    default: 2,
    slider: (v) => ({ min: v[`${axis}Min`] + SLIDER_GAP, max: Math.max(10, 2 * v[`${axis}Min`]) }),
    limits: (v) => ({ above: v[`${axis}Min`] }),
  };
}

function probe(axis: 'x' | 'y'): NumberParameter<Values> {
  return probeParameter<Values>(
    axis,
    (v) => v[`${axis}Max`],
    (v) => ({ min: v[`${axis}Min`], max: v[`${axis}Max`] }),
  );
}

export const parameters: ParameterSet<Values> = {
  alpha: exponent('x', String.raw`\alpha`, 0.3),
  beta: exponent('y', String.raw`\beta`, 0.6),
  c: {
    kind: 'number',
    label: 'Free constant',
    symbol: 'c',
    help: 'A number that your formulas may use.',
    group: 'model',
    open: true,
    examples: OWN,
    default: 1,
    slider: { min: -5, max: 20 },
    limits: {},
  },
  start: {
    kind: 'choice',
    label: 'Starting strips',
    help: 'The paper’s tables copy the exact solution.',
    group: 'method',
    open: true,
    default: 'coupled',
    options: [
      { id: 'coupled', label: 'Solved start' },
      { id: 'exact', label: 'Exact start' },
    ],
  },
  nx: intervals('x', 64),
  ny: intervals('y', 32),
  xMin: lowerEnd('x'),
  xMax: upperEnd('x'),
  yMin: lowerEnd('y'),
  yMax: upperEnd('y'),
  probeX: probe('x'),
  probeY: probe('y'),
  kernel: {
    kind: 'formula',
    label: 'Kernel',
    symbol: String.raw`K(x,y,\xi,\eta,u)`,
    help: 'Without the two singular factors.',
    group: 'problem',
    examples: OWN,
    default: KERNEL,
    variables: ['x', 'y', 'xi', 'eta', 'u'],
  },
  source: {
    kind: 'formula',
    label: 'Source',
    symbol: 'g(x,y)',
    help: 'The term outside the integral.',
    group: 'problem',
    examples: OWN,
    default: SOURCE,
    variables: ['x', 'y'],
  },
  exact: {
    ...exactParameter<Values>(['x', 'y'], (v) => (v.kernel === KERNEL && v.source === SOURCE ? EXACT : '')),
    examples: OWN,
  },
};
