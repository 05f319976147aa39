import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Oscillating source', defaults: { source: 'exp(growth*r)*sin(6*r)' } },
  { id: 'ex2', title: 'Core and outer shell', defaults: { source: 'r<pi/3 ? 2 : r<2*pi/3 ? 0 : 2' } },
  {
    id: 'ex3',
    title: 'Tent-shaped shell',
    defaults: { source: 'r<pi/4 ? 0 : r<pi/2 ? 4*r-pi : r<3*pi/4 ? 3*pi-4*r : 0' },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
