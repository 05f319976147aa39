import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

const source = '(1+x^2)*exp(-t)';

function seekValue(initial: string): Partial<Values> {
  return { unknown: 'value', initial, initialVelocity: 'sin(6*pi*x)', source };
}

function seekVelocity(initialVelocity: string): Partial<Values> {
  return { unknown: 'velocity', initial: 'x*sin(x)', initialVelocity, source };
}

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Smooth initial value', defaults: seekValue('x*sin(x)') },
  { id: 'ex2', title: 'Plucked string', defaults: seekValue('x<pi/2 ? 2*x : 2*(pi-x)') },
  { id: 'ex3', title: 'Box-shaped initial value', defaults: seekValue('x<pi/3 ? 0 : x<2*pi/3 ? 1 : 0') },
  { id: 'ex4', title: 'Smooth initial velocity', defaults: seekVelocity('2*sin(x)') },
  {
    id: 'ex5',
    title: 'Tent-shaped velocity',
    defaults: seekVelocity('x<=pi/4 ? 0 : x<=pi/2 ? 4*x-pi : x<=3*pi/4 ? 3*pi-4*x : 0'),
  },
  { id: 'ex6', title: 'Step in the velocity', defaults: seekVelocity('x<=pi/2 ? 0 : 1') },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
