import { solvedBy } from '../../engine/solved-example';
import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

const POWER = 't^(3+alpha)';
const DERIVATIVE_OF_POWER = 'gamma(4+alpha)/6*t^3';
export const SINE = 'sin(t)';
const DERIVATIVE_OF_SINE = 't^(1-alpha)*ml(2,2-alpha,-(t^2))';

export const examples: Example<Values>[] = [
  {
    id: 'ex1',
    title: 'A power, linear',
    defaults: solvedBy<Values>(POWER, { f: `${DERIVATIVE_OF_POWER}+${POWER}-u` }),
  },
  {
    id: 'ex2',
    title: 'A power, nonlinear',
    defaults: solvedBy<Values>(POWER, { f: `${DERIVATIVE_OF_POWER}+t^(6+2*alpha)-u^2` }),
  },
  { id: 'ex3', title: 'A sine, linear', defaults: solvedBy<Values>(SINE, { f: `${DERIVATIVE_OF_SINE}+${SINE}-u` }) },
  {
    id: 'ex4',
    title: 'A sine, nonlinear',
    defaults: solvedBy<Values>(SINE, { f: `${DERIVATIVE_OF_SINE}+${SINE}^2-u^2` }),
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
