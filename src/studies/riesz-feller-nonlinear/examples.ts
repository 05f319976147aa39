import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Two driven waves' },
  {
    id: 'nonlinear',
    title: 'A sine reaction',
    defaults: {
      reaction: 'sin(u)/2',
      source: 'exp(-t)*(cos(x-theta*pi/2)-cos(x))-sin(exp(-t)*cos(x))/2',
      observed: 'exp(-T)*cos(x)',
      exact: 'exp(-t)*cos(x)',
    },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
