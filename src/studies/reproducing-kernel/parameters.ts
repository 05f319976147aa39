import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { NumberParameter, ParameterSet } from '../../engine/parameter';

export type Values = {
  alpha: number;
  lift: 'full' | 'omitted';
  nx: number;
  ny: number;
  nt: number;
  probeX: number;
  probeY: number;
  probeT: number;
  source: string;
  initial: string;
  exact: string;
};

export type Sizes = Pick<Values, 'nx' | 'ny' | 'nt'>;

export function nodeCount({ nx, ny, nt }: Sizes): number {
  return (nx - 1) * (ny - 1) * (nt - 1);
}

export function cubicGrid(intervals: number): Sizes {
  return { nx: intervals, ny: intervals, nt: intervals };
}

const INITIAL = 'sin(pi*x)*sin(pi*y)';
const SOURCE = `(t^(1-alpha)/gamma(2-alpha)+2*pi^2*(1+t))*${INITIAL}`;

/** The default of `exact`, which holds only while the source and the initial value are the ones that it solves for. */
export function exactFor(source: string, initial: string, exact: string): (values: Values) => string {
  return (values) => (values.source === source && values.initial === initial ? exact : '');
}

function intervals(coordinate: string): NumberParameter<Values> {
  return {
    kind: 'number',
    group: 'grid',
    label: `Intervals in ${coordinate}`,
    symbol: `n_${coordinate}`,
    help: 'The equation holds at the inner nodes.',
    default: 8,
    slider: { min: 2, max: 12 },
    limits: { min: 2, max: 16 },
    whole: true,
    open: true,
  };
}

function probe(coordinate: string): NumberParameter<Values> {
  return probeParameter(coordinate, 0.5, () => ({ min: 0, max: 1 }));
}

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Time order',
    symbol: '\\alpha',
    help: 'The order of the Caputo derivative.',
    default: 0.5,
    slider: { min: 0.01, max: 0.99, step: 0.01 },
    limits: { min: 0.01, max: 0.99 },
    open: true,
  },
  lift: {
    kind: 'choice',
    group: 'method',
    label: 'Laplacian of the initial value',
    help: 'Left out, it gives the published tables.',
    default: 'full',
    options: [
      { id: 'full', label: 'Included' },
      { id: 'omitted', label: 'Left out (wrong)' },
    ],
    open: true,
  },
  nx: intervals('x'),
  ny: intervals('y'),
  nt: intervals('t'),
  probeX: { ...probe('x'), label: 'Probe position in x' },
  probeY: { ...probe('y'), label: 'Probe position in y' },
  probeT: { ...probe('t'), open: true },
  source: {
    kind: 'formula',
    group: 'problem',
    label: 'Source',
    symbol: 'f',
    help: 'At t = 0 it should equal −Δr, or the solution is not smooth in time.',
    default: SOURCE,
    variables: ['x', 'y', 't'],
  },
  initial: {
    kind: 'formula',
    group: 'problem',
    label: 'Initial value',
    symbol: 'r',
    help: 'It should vanish on the boundary of the square.',
    default: INITIAL,
    variables: ['x', 'y'],
  },
  exact: exactParameter(['x', 'y', 't'], exactFor(SOURCE, INITIAL, `(1+t)*${INITIAL}`)),
};
