import type { NumberSpec } from './common-parameters';
import type { NumberParameter } from './parameter';

const COUNT = { kind: 'number', group: 'grid', whole: true } as const;

/** The degree of a polynomial defines a spectral method, and so stands with the method. */
const DEGREE = { ...COUNT, group: 'method', open: true } as const;

/** `nt`. */
export function timeStepsParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return { ...COUNT, label: 'Time steps', symbol: 'n_t', help: 'Equal steps from 0 to the final time.', ...spec };
}

/** `nx`, where one count serves the whole of space. */
export function spaceIntervalsParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return {
    ...COUNT,
    label: 'Space intervals',
    symbol: 'n_x',
    help: 'The data and the unknown live on this grid.',
    ...spec,
  };
}

/** The count along one of several axes. */
export function axisIntervalsParameter<V>(axis: string, spec: NumberSpec<V>): NumberParameter<V> {
  return { ...COUNT, label: `Intervals in ${axis}`, symbol: `n_${axis}`, help: `Equal intervals in ${axis}.`, ...spec };
}

/** `nq`, of the quadrature over a distributed order. */
export function orderNodesParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return {
    ...COUNT,
    label: 'Order nodes',
    symbol: 'n_q',
    help: 'Midpoints for the integral over the orders.',
    ...spec,
  };
}

/** `modes`, of a series. */
export function modesParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return { ...COUNT, label: 'Modes', symbol: 'N', help: 'The number of terms in the series.', ...spec };
}

/** `degree`, open. */
export function degreeParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return { ...DEGREE, label: 'Degree', symbol: 'N', help: 'Of the polynomial.', ...spec };
}

/** `degreeX`, open. */
export function spaceDegreeParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return { ...DEGREE, label: 'Degree in space', symbol: 'N', help: 'Of the polynomial in x.', ...spec };
}

/** `degreeT`, open. */
export function timeDegreeParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return { ...DEGREE, label: 'Degree in time', symbol: 'M', help: 'Of the polynomial in t.', ...spec };
}
