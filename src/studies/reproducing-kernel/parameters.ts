import { probeParameter } from '../../engine/common-parameters';
import { exactParameter, initialParameter, sourceParameter } from '../../engine/formula-parameters';
import { axisIntervalsParameter } from '../../engine/grid-parameters';
import { timeOrderParameter } from '../../engine/model-parameters';
import type { NumberParameter, ParameterSet } from '../../engine/parameter';
import { exactWhileIntact } from '../../engine/solved-example';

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

function intervals(axis: string): NumberParameter<Values> {
  return axisIntervalsParameter(axis, {
    help: 'The equation holds at the inner nodes.',
    default: 8,
    slider: { min: 2, max: 12 },
    limits: { min: 2, max: 16 },
    open: true,
  });
}

const UNIT = { min: 0, max: 1 };

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({
    help: 'The order of the Caputo derivative.',
    default: 0.5,
    slider: { min: 0.01, max: 0.99, step: 0.01 },
    limits: { min: 0.01, max: 0.99 },
  }),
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
  probeX: probeParameter('x', 0.5, UNIT),
  probeY: probeParameter('y', 0.5, UNIT),
  probeT: probeParameter('t', 0.5, UNIT, { open: true }),
  source: sourceParameter({
    help: 'For a smooth solution it is −Δr at t = 0.',
    variables: ['x', 'y', 't'],
    default: SOURCE,
  }),
  initial: initialParameter({
    symbol: 'r',
    help: 'It should vanish on the boundary of the square.',
    variables: ['x', 'y'],
    default: INITIAL,
  }),
  exact: exactParameter({
    variables: ['x', 'y', 't'],
    default: exactWhileIntact<Values>(`(1+t)*${INITIAL}`, { source: SOURCE, initial: INITIAL }),
  }),
};
