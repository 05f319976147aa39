import { OWN_PROBLEM, type Example } from '../../engine/study';
import { hasInitialTerm, type Values } from './parameters';

type Defaults = Example<Values>['defaults'];

/** The data of a problem with V = 1, whose exact solution is dropped as soon as they are edited. */
function problem(initial: string, source: (v: Values) => string, exact: (v: Values) => string): Defaults {
  const isUnedited = (v: Values): boolean => v.initial === initial && v.source === source(v) && v.potential === '1';
  return { initial, source, exact: (v) => (isUnedited(v) ? exact(v) : '') };
}

/** The solution (t² + start)·P for a shape with −ΔP = eigenvalue·P. */
function manufactured(shape: string, eigenvalue: number, start: 0 | 1): Defaults {
  const growth = start === 0 ? 't^2' : '(t^2+1)';
  const source = (v: Values): string => {
    const initialTerm = start === 1 && hasInitialTerm(v) ? ' + t^(-alpha)/gamma(1-alpha)' : '';
    return `(2*t^(2-alpha)/gamma(3-alpha)${initialTerm} + i*(${eigenvalue}+strength)*${growth}) * (${shape})`;
  };
  return problem(start === 0 ? '0' : shape, source, () => `${growth} * (${shape})`);
}

const FREE_WAVE = 'ml(alpha,1,-i*(36+strength)*t^alpha)*cos(6*x) + i*ml(alpha,1,-i*(1+strength)*t^alpha)*sin(y)';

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
    defaults: {
      ...problem(
        'cos(6*x)+i*sin(y)',
        () => '0',
        (v) => (hasInitialTerm(v) ? '' : FREE_WAVE),
      ),
      alpha: 0.7,
      nt: 1000,
    },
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
