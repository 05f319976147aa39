import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Oscillating source', defaults: { source: '(x*(1-x))^alpha*sin(5*pi*x)' } },
  { id: 'ex2', title: 'Tent-shaped source', defaults: { source: 'x<=1/4 ? 0 : x<=1/2 ? 4*x-1 : x<=3/4 ? 3-4*x : 0' } },
  { id: 'ex3', title: 'Box-shaped source', defaults: { source: 'x<=1/3 ? 0 : x<=2/3 ? 1 : 0' } },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
