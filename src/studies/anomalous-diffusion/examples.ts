import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Narrow pulse' },
  { id: 'ex2', title: 'Sine arch', defaults: { initial: 'sin(pi*x)' } },
  { id: 'ex3', title: 'Box', defaults: { initial: 'abs(x-0.5)<0.1 ? 1 : 0' } },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
