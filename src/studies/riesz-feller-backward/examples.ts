import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'A spreading tent' },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
