import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

export const examples: Example<Values>[] = [
  {
    id: 'ex1',
    title: 'Abel: fractional differentiation',
    defaults: {
      // The mean of (x − y)₊^(α−1)/Γ(α) over a cell, which is finite on the diagonal.
      kernel: '(max(x-y+h/2,0)^alpha-max(x-y-h/2,0)^alpha)/(h*gamma(alpha+1))',
      exact: 'sin(pi*y)^2',
    },
  },
  {
    id: 'ex2',
    title: 'Shaw: light through a slit',
    defaults: {
      kernel: '(cos(x)+cos(y))^2*(abs(sin(x)+sin(y))<1e-9 ? 1 : sin(pi*(sin(x)+sin(y)))/(pi*(sin(x)+sin(y))))^2',
      exact: '2*exp(-6*(y-0.8)^2)+exp(-2*(y+0.5)^2)',
      xMin: -Math.PI / 2,
      xMax: Math.PI / 2,
    },
  },
  {
    id: 'ex3',
    title: 'Phillips: a blurred bump',
    defaults: {
      kernel: 'abs(x-y)<3 ? 1+cos(pi*(x-y)/3) : 0',
      exact: 'abs(y)<3 ? 1+cos(pi*y/3) : 0',
      xMin: -6,
      xMax: 6,
    },
  },
  { id: 'ex4', title: 'Gravity survey' },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
