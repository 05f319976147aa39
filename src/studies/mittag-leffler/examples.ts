import type { Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Relaxation' },
  { id: 'ex2', title: 'Damped oscillation', defaults: { alpha: 1.7 } },
  { id: 'ex3', title: 'Impulse response', defaults: { beta: ({ alpha }) => alpha } },
];
