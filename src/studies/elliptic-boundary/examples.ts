import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Growing oscillation' },
  {
    id: 'ex2',
    title: 'Profile with two corners',
    defaults: { boundaryValue: 'y<=pi/3 ? y : y<=2*pi/3 ? y*sin(2*y-pi/6) : y-pi' },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
