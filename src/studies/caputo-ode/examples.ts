import { OWN_PROBLEM, type Example } from '../../engine/study';
import { solvedEquation, type Values } from './parameters';

const POWER = 't^(3+alpha)';
const DERIVATIVE_OF_POWER = 'gamma(4+alpha)/6*t^3';
export const SINE = 'sin(t)';
const DERIVATIVE_OF_SINE = 't^(1-alpha)*ml(2,2-alpha,-(t^2))';

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'A power, linear', defaults: solvedEquation(`${DERIVATIVE_OF_POWER}+${POWER}-u`, POWER) },
  {
    id: 'ex2',
    title: 'A power, nonlinear',
    defaults: solvedEquation(`${DERIVATIVE_OF_POWER}+t^(6+2*alpha)-u^2`, POWER),
  },
  { id: 'ex3', title: 'A sine, linear', defaults: solvedEquation(`${DERIVATIVE_OF_SINE}+${SINE}-u`, SINE) },
  { id: 'ex4', title: 'A sine, nonlinear', defaults: solvedEquation(`${DERIVATIVE_OF_SINE}+${SINE}^2-u^2`, SINE) },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
