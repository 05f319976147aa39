import { probeParameter } from '../../engine/common-parameters';
import { exactParameter, formulaParameter, sourceParameter } from '../../engine/formula-parameters';
import { axisIntervalsParameter } from '../../engine/grid-parameters';
import { freeConstantParameter, lowerEndParameter, upperEndParameter } from '../../engine/model-parameters';
import type { NumberParameter, ParameterSet } from '../../engine/parameter';
import { exactWhileIntact } from '../../engine/solved-example';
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
    group: 'model',
    label: `Singularity in ${axis}`,
    symbol,
    help: `The integral in ${axis} has order 1 minus this.`,
    default: start,
    slider: { min: 0, max: 0.9, step: 0.01 },
    limits: { min: 0, max: 0.99 },
    open: true,
  };
}

function intervals(axis: string, start: number): NumberParameter<Values> {
  return axisIntervalsParameter(axis, {
    help: `The grid is uniform in ${axis}, not in its logarithm.`,
    default: start,
    slider: { min: 4, max: 256, scale: 'log' },
    limits: { min: 2, max: 1024 },
    open: true,
  });
}

function lowerEnd(axis: 'x' | 'y'): NumberParameter<Values> {
  return lowerEndParameter(axis, {
    symbol: `${axis}_0`,
    help: `Where the integral in ${axis} starts, above 0.`,
    default: 1,
    slider: (v) => ({ min: SLIDER_GAP, max: Math.min(5, v[`${axis}Max`] - SLIDER_GAP) }),
    limits: { above: 0 },
    examples: OWN,
  });
}

function upperEnd(axis: 'x' | 'y'): NumberParameter<Values> {
  return upperEndParameter(axis, {
    default: 2,
    slider: (v) => ({ min: v[`${axis}Min`] + SLIDER_GAP, max: Math.max(10, 2 * v[`${axis}Min`]) }),
    limits: (v) => ({ above: v[`${axis}Min`] }),
    examples: OWN,
  });
}

function probe(axis: 'x' | 'y'): NumberParameter<Values> {
  return probeParameter(
    axis,
    (v) => v[`${axis}Max`],
    (v) => ({ min: v[`${axis}Min`], max: v[`${axis}Max`] }),
  );
}

export const parameters: ParameterSet<Values> = {
  alpha: exponent('x', String.raw`\alpha`, 0.3),
  beta: exponent('y', String.raw`\beta`, 0.6),
  c: freeConstantParameter({ default: 1, slider: { min: -5, max: 20 }, limits: {}, examples: OWN }),
  start: {
    kind: 'choice',
    group: 'method',
    label: 'Starting strips',
    help: 'The paper’s tables copy the exact solution.',
    default: 'coupled',
    options: [
      { id: 'coupled', label: 'Solved start' },
      { id: 'exact', label: 'Exact start' },
    ],
    open: true,
  },
  nx: intervals('x', 64),
  ny: intervals('y', 32),
  xMin: lowerEnd('x'),
  xMax: upperEnd('x'),
  yMin: lowerEnd('y'),
  yMax: upperEnd('y'),
  probeX: probe('x'),
  probeY: probe('y'),
  kernel: formulaParameter({
    label: 'Kernel',
    symbol: 'K',
    help: 'Without the two singular factors.',
    variables: ['x', 'y', 'xi', 'eta', 'u'],
    default: KERNEL,
    examples: OWN,
  }),
  source: sourceParameter({
    symbol: 'g',
    help: 'The term outside the integral.',
    variables: ['x', 'y'],
    default: SOURCE,
    examples: OWN,
  }),
  exact: exactParameter({
    variables: ['x', 'y'],
    default: exactWhileIntact<Values>(EXACT, { kernel: KERNEL, source: SOURCE }),
    examples: OWN,
  }),
};
