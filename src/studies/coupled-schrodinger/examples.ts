import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

const RIGHTWARD = {
  initial: 'sech(x+x0)*exp(i*c*x)',
  exact: 'sech(x+x0-2*kappa*c*t)*exp(i*(c*x-kappa*(c^2-1)*t))',
};
const LEFTWARD = {
  initial: 'sech(x-x0)*exp(-i*c*x)',
  exact: 'sech(x-x0+2*kappa*c*t)*exp(-i*(c*x+kappa*(c^2-1)*t))',
};

/** Whether u, left alone, is the soliton of the classical equation. */
function isSoliton({ beta, lambda, kappa, initial, source, sourceV }: Values): boolean {
  return beta === 2 && lambda === 2 * kappa && initial === RIGHTWARD.initial && source === '0' && sourceV === '0';
}

function isFreePair(values: Values): boolean {
  return isSoliton(values) && values.initialV === LEFTWARD.initial && values.rho === 0;
}

export const examples: Example<Values>[] = [
  {
    id: 'ex1',
    title: 'One soliton',
    defaults: {
      beta: 2,
      rho: 0,
      x0: 0,
      c: 2,
      probeX: 3,
      initial: RIGHTWARD.initial,
      exact: (v) => (isSoliton(v) && v.initialV === '0' ? RIGHTWARD.exact : ''),
    },
  },
  {
    id: 'ex2',
    title: 'Two solitons collide',
    defaults: {
      T: 4,
      nt: 40,
      probeX: 5,
      initial: RIGHTWARD.initial,
      initialV: LEFTWARD.initial,
      exact: (v) => (isFreePair(v) ? RIGHTWARD.exact : ''),
      exactV: (v) => (isFreePair(v) ? LEFTWARD.exact : ''),
    },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
