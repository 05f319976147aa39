import { solvedBy } from '../../engine/solved-example';
import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

/** The exact solutions depend on these too, unless an example gives its own. */
const SETTING = { boundary: 'dirichlet', length: 1, terms: 1, sMin: 0, sMax: 1 } as const;

/**
 * Σ_r (t^(p − θ_r(sMin)) − t^(p − θ_r(sMax)))/ln t, the operator applied to t^p, from the formulas for θ_r(sMin) and
 * for its rise to θ_r(sMax). Written with expm1, it keeps its digits near t = 1, where each quotient is 0/0.
 */
function memoryOfPower(
  power: number,
  terms: number,
  lowest: (r: number) => string,
  rise: (r: number) => string,
): string {
  const total = (term: (r: number) => string): string => Array.from({ length: terms }, (_, k) => term(k + 1)).join('+');
  const numerator = total((r) => `t^(${power}-${lowest(r)})*expm1(-${rise(r)}*log(t))`);
  return `(t==1 ? ${total(rise)} : -(${numerator})/log(t))`;
}

const DIRICHLET_ORDER = '(1+(r*x+1)*s-cos(r*x*s))/(r+4)';
const DIRICHLET_MEMORY = memoryOfPower(
  2,
  5,
  () => '0',
  (r) => `(2+${r}*x-cos(${r}*x))/${r + 4}`,
);

const ROBIN_ORDER = '(3+s+exp(x*(s-3)))/(r*x+14)';
const ROBIN_MEMORY = memoryOfPower(
  3,
  9,
  (r) => `(1+exp(-5*x))/(${r}*x+14)`,
  (r) => `(6-exp(-5*x))/(${r}*x+14)`,
);

export const examples: Example<Values>[] = [
  {
    id: 'ex1',
    title: 'Five terms, Dirichlet ends',
    defaults: solvedBy<Values>('(x^3+x+1)*(t^2+1)', {
      ...SETTING,
      terms: 5,
      order: DIRICHLET_ORDER,
      weight: `(r*x+1+r*x*sin(r*x*s))*gamma(3-${DIRICHLET_ORDER})/(2*r+8)`,
      diffusivity: '(8+sin(t))/(3*x^2+1)',
      reaction: '1-sin(x*t)',
      source: `(x^3+x+1)*(${DIRICHLET_MEMORY}+(t^2+1)*(1-sin(x*t)))`,
      initial: 'x^3+x+1',
      boundaryLeft: 't^2+1',
      boundaryRight: '3*(t^2+1)',
    }),
  },
  {
    id: 'ex2',
    title: 'Nine terms, Robin ends',
    defaults: solvedBy<Values>('(x^5+x+1)*(t^3+1)', {
      ...SETTING,
      boundary: 'robin',
      terms: 9,
      sMin: -2,
      sMax: 3,
      order: ROBIN_ORDER,
      weight: `(1+x*exp(x*(s-3)))*gamma(4-${ROBIN_ORDER})/(6*r*x+84)`,
      diffusivity: '(10+cos(2*t))/(5*x^4+1)',
      reaction: '1-cos(2*x*t)',
      source: `(x^5+x+1)*(${ROBIN_MEMORY}+(t^3+1)*(1-cos(2*x*t)))`,
      initial: 'x^5+x+1',
      boundaryLeft: '-5*(t^3+1)',
      boundaryRight: '13*(t^3+1)',
      robinLeft: '5+cos(2*t)',
      robinRight: '1-cos(2*t)/3',
    }),
  },
  { id: 'humps', title: 'Two humps, a sloping order' },
  {
    id: 'distributed',
    title: 'Every order from 0 to 1',
    defaults: solvedBy<Values>('t^2*sin(pi*x)', {
      ...SETTING,
      order: 's',
      weight: 'gamma(3-s)',
      diffusivity: '1',
      reaction: '0',
      source: '(2*(t==1 ? 1 : t*(t-1)/log(t))+pi^2*t^2)*sin(pi*x)',
      initial: '0',
      boundaryLeft: '0',
      boundaryRight: '0',
    }),
  },
  {
    id: 'multi-term',
    title: 'Three orders, insulated ends',
    defaults: { terms: 3, order: 'r/(terms+1)', weight: '1/terms', boundary: 'robin', robinLeft: '0', robinRight: '0' },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
