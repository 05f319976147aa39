import { solvedBy } from '../../engine/solved-example';
import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

const RIESZ_DIVISOR = 'sin(pi*(beta-1)/2)';

const AMPLITUDE = '15*(t+i*(1+t)^2)';
const bump = (x: string): string => `${x}^2*(1-${x})^2`;
const BUMP = `${AMPLITUDE}*${bump('x')}*${bump('y')}`;
const BUMP_POTENTIAL = 't*x*y*(1-x)*(1-y)';

function bumpSource({ operator }: Values): string {
  // Half the left derivative of x²(1 − x)², which is the same for Caputo and for Riemann-Liouville.
  const half = (x: string): string => `${x}^(2-beta)/gamma(3-beta)*(1-6*${x}/(3-beta)+12*${x}^2/((3-beta)*(4-beta)))`;
  const derivative = (x: string): string =>
    operator === 'caputo' ? `2*${half(x)}` : `(${half(x)}+${half(`(1-${x})`)})/${RIESZ_DIVISOR}`;
  return [
    `((15*i-30)*t^(1-alpha)/gamma(2-alpha)-30*t^(2-alpha)/gamma(3-alpha))*${bump('x')}*${bump('y')}`,
    `kappa*${AMPLITUDE}*(${derivative('x')}*${bump('y')}+${derivative('y')}*${bump('x')})`,
    `(${BUMP_POTENTIAL}+lambda*abs(${BUMP})^2)*${BUMP}`,
  ].join('+');
}

const WAVE = 'exp(-1.5*i*t)*sin(x+y)';

function waveSource({ operator }: Values): string {
  // The derivatives of e^(ix): Riemann-Liouville's from the left, and then the one in use.
  const left = (x: string): string => `${x}^(-beta)*ml(1,1-beta,i*${x})`;
  const derivative = (x: string): string =>
    operator === 'caputo'
      ? `(-${x}^(2-beta))*ml(1,3-beta,i*${x})`
      : `(${left(x)}+conj(${left(`(2*pi-${x})`)}))/(2*${RIESZ_DIVISOR})`;
  return [
    '1.5*t^(1-alpha)*ml(1,2-alpha,-1.5*i*t)*sin(x+y)',
    `kappa*exp(-1.5*i*t)*im(${derivative('x')}*exp(i*y)+${derivative('y')}*exp(i*x))`,
    `(lambda*sin(x+y)^2-3.5)*${WAVE}`,
  ].join('+');
}

export const examples: Example<Values>[] = [
  {
    id: 'ex1',
    title: 'Growing bump',
    defaults: {
      degreeX: 8,
      degreeT: 8,
      ...solvedBy<Values>(BUMP, {
        initial: `15*i*${bump('x')}*${bump('y')}`,
        boundaryValue: '0',
        potential: BUMP_POTENTIAL,
        source: bumpSource,
      }),
    },
  },
  {
    id: 'ex2',
    title: 'Standing wave',
    defaults: {
      alpha: 1,
      beta: 1.2,
      operator: 'caputo',
      kappa: -1,
      lambda: 0,
      degreeX: 12,
      degreeT: 12,
      xMax: 2 * Math.PI,
      yMax: 2 * Math.PI,
      probeX: 1,
      probeY: 1,
      ...solvedBy<Values>(WAVE, { initial: 'sin(x+y)', boundaryValue: WAVE, potential: '-3.5', source: waveSource }),
    },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
