import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'A sine arch', defaults: { initial: 'sin(x)', source: '0' } },
  { id: 'ex2', title: 'A tent', defaults: { initial: '2*min(x,pi-x)', source: '0' } },
  {
    id: 'ex3',
    title: 'A box',
    defaults: { initial: 'abs(x-pi/2)<pi/6-1e-9 ? 1 : 0', source: '0', smoothness: 0.9 },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
