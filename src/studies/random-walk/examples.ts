import type { Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Subdiffusion' },
  { id: 'ex2', title: 'Lévy flight', defaults: { alpha: 1, beta: 1.3 } },
  { id: 'ex3', title: 'Brownian motion', defaults: { alpha: 1 } },
];
