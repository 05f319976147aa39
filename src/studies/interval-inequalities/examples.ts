import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Two convex ends' },
  {
    id: 'ex2',
    title: 'Nested bands',
    defaults: {
      relation: 'inclusion',
      fHi: '4+2*sqrt(x)',
      gLo: 'exp(x)/4',
      gHi: '3+sin(x)',
      fejerWeight: 'abs(x-(xMin+xMax)/2)',
    },
  },
  {
    id: 'ex3',
    title: 'A lower end that is not convex',
    defaults: { xMin: -1.2, xMax: 1.2, fLo: 'x^4-x^2+1', fHi: 'x^4+2', gLo: 'x^2' },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
