import { solvedBy } from '../../engine/solved-example';
import { OWN_PROBLEM, type Example } from '../../engine/study';
import { hasInitialTerm, type Values } from './parameters';

type Defaults = Example<Values>['defaults'];

/** The solution (t² + start)·P for a shape with −ΔP = eigenvalue·P. */
function manufactured(shape: string, eigenvalue: number, start: 0 | 1): Defaults {
  const growth = start === 0 ? 't^2' : '(t^2+1)';
  const source = (v: Values): string => {
    const initialTerm = start === 1 && hasInitialTerm(v) ? ' + t^(-alpha)/gamma(1-alpha)' : '';
    return `(2*t^(2-alpha)/gamma(3-alpha)${initialTerm} + i*(${eigenvalue}+strength)*${growth}) * (${shape})`;
  };
  return solvedBy<Values>(`${growth} * (${shape})`, { initial: start === 0 ? '0' : shape, source, potential: '1' });
}

const FREE_WAVE = solvedBy<Values>(
  (values) =>
    hasInitialTerm(values)
      ? ''
      : 'ml(alpha,1,-i*(36+strength)*t^alpha)*cos(6*x) + i*ml(alpha,1,-i*(1+strength)*t^alpha)*sin(y)',
  { initial: 'cos(6*x)+i*sin(y)', source: '0', potential: '1' },
);

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Driven from rest', defaults: manufactured('cos(8*x)+i*sin(8*y)', 64, 0) },
  {
    id: 'ex2',
    title: 'Driven from a wave',
    defaults: { ...manufactured('sin(8*x)+i*cos(8*y)', 64, 1), derivative: 'rl' },
  },
  {
    id: 'ex3',
    title: 'A free wave fades',
    defaults: { ...FREE_WAVE, alpha: 0.7, nt: 1000 },
  },
  {
    id: 'ex4',
    title: 'Driven between walls',
    defaults: {
      ...manufactured('sin(8*x)*sin(y)+i*sin(x)*sin(8*y)', 65, 1),
      derivative: 'rl',
      method: 'legendre',
      degree: 44,
    },
  },
  { id: OWN_PROBLEM, title: 'Your own problem', defaults: { nt: 50, degree: 16 } },
];
