import { solvedBy } from '../../engine/solved-example';
import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

/** A function of one variable and its second derivative, as formulas. */
interface Factor {
  value: string;
  curvature: string;
}

/** An initial value and its Laplacian, as formulas. */
interface Bump {
  initial: string;
  laplacian: string;
}

/** P^k for P = sin(z) sin(1 − z), whose derivatives are P′ = sin(1 − 2z) and P″ = −2 cos(1 − 2z). */
function sinePower(z: string, k: number): Factor {
  const power = (exponent: number): string => `(sin(${z})*sin(1-${z}))^${exponent}`;
  return {
    value: power(k),
    curvature: `(${k * (k - 1)}*${power(k - 2)}*sin(1-2*${z})^2-${2 * k}*${power(k - 1)}*cos(1-2*${z}))`,
  };
}

function product(inX: Factor, inY: Factor): Bump {
  return {
    initial: `${inX.value}*${inY.value}`,
    laplacian: `${inX.curvature}*${inY.value}+${inX.value}*${inY.curvature}`,
  };
}

/** The data for which u = exp(t) r. */
function growing({ initial, laplacian }: Bump): Example<Values>['defaults'] {
  const source = `t^(1-alpha)*ml(1,2-alpha,t)*${initial}-exp(t)*(${laplacian})`;
  return solvedBy<Values>(`exp(t)*${initial}`, { initial, source });
}

const BROAD = product({ value: 'x^2*(1-x)^2', curvature: '(2-12*x+12*x^2)' }, sinePower('y', 3));
const NARROW = product(sinePower('x', 2), sinePower('y', 5));

/** The Laplacian in closed form, if the initial value is that of an example. */
export function knownLaplacian(initial: string): string | undefined {
  return [BROAD, NARROW].find((bump) => bump.initial === initial)?.laplacian;
}

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'A growing bump', defaults: { alpha: 0.6, ...growing(BROAD) } },
  { id: 'ex2', title: 'A narrower bump', defaults: growing(NARROW) },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
