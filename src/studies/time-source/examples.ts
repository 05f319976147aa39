import { isSimulated } from '../../engine/inverse/data-parameters';
import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

const SQUARE: Example<Values>['defaults'] = {
  dim: '2',
  nx: 20,
  sensors: (values) => (isSimulated(values) ? 'boundary' : 'point'),
  weight: 'gamma(2-s)',
};

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'A fading source' },
  {
    id: 'ex2',
    title: 'Two peaks',
    defaults: {
      weight: 'gamma(4-s)',
      source: 'cos(pi*x)',
      initial: '(x*(1-x))^(2+beta)',
      timeFactor: 't<0.25 ? 4*t : t<0.5 ? 2-4*t : t<0.75 ? 4*t-2 : 4-4*t',
    },
  },
  {
    id: 'ex3',
    title: 'A staircase',
    defaults: { source: 'cos(pi*x)', initial: '(x*(1-x))^2', timeFactor: 't<0.25 ? 7 : t<0.5 ? 5 : t<0.75 ? 3 : 1' },
  },
  {
    id: 'ex4',
    title: 'An oscillation on the square',
    defaults: {
      ...SQUARE,
      source: 'cos(2*pi*x)*cos(2*pi*y)+0.1',
      initial: 'x*(1-x)+y*(1-y)',
      timeFactor: '2*sin(4*pi*t)+exp(-t)+t',
    },
  },
  {
    id: 'ex5',
    title: 'A kink on the square',
    defaults: {
      ...SQUARE,
      source: 'cos(2*pi*x)*cos(2*pi*y)+0.1*exp((x^3-3*x^2)*(2*y^3-3*y^2)/3)',
      initial: '(x*(1-x))^(2+beta/2)+(y*(1-y))^(2+beta/2)',
      timeFactor: 'abs(2*t-1)',
    },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
