import { erf, erfc } from '../numerics/special/erf';
import { gamma } from '../numerics/special/gamma';
import { real, type ComplexTerms, type Pair } from './complex-terms';
import type { FunctionName } from './names';
import type { Operation } from './program';
import type { Comparison } from './tree';

interface Definition {
  /** On real arguments. A function of more than one argument is applied from left to right. */
  real: Operation;
  /** On a complex argument, if it takes one. */
  complex?: (c: ComplexTerms, z: Pair) => Pair;
  /** Whether a real argument can give a complex value. */
  leavesReals?: true;
}

const inverse = (c: ComplexTerms, z: Pair): Pair => c.divide(c.constant(1), z);
const half = (c: ComplexTerms, z: Pair): Pair => c.multiply(c.constant(0.5), z);
const sinh = (c: ComplexTerms, z: Pair): Pair => c.overI(c.sin(c.timesI(z)));
const cosh = (c: ComplexTerms, z: Pair): Pair => c.cos(c.timesI(z));
const tan = (c: ComplexTerms, z: Pair): Pair => c.overI(tanh(c, c.timesI(z)));
const asin = (c: ComplexTerms, z: Pair): Pair => c.overI(asinh(c, c.timesI(z)));

/** tanh(x + iy) = (tanh x + i tan y)/(1 + i tanh x tan y), which does not overflow. */
function tanh(c: ComplexTerms, { re, im }: Pair): Pair {
  const [a, b] = [c.terms.apply(Math.tanh, re), c.terms.apply(Math.tan, im)];
  return c.divide({ re: a, im: b }, { re: c.terms.constant(1), im: c.terms.multiply(a, b) });
}

/** Kahan's form: with p = √(1 − iz) and q = √(1 + iz), asinh z = asinh Im(p̄q) + i atan2(Im z, Re pq). */
function asinh(c: ComplexTerms, z: Pair): Pair {
  const p = c.sqrt(c.subtract(c.constant(1), c.timesI(z)));
  const q = c.sqrt(c.add(c.constant(1), c.timesI(z)));
  const re = c.terms.apply(Math.asinh, c.multiply(c.conjugate(p), q).im);
  return { re, im: c.arg({ re: c.multiply(p, q).re, im: z.im }) };
}

/** acosh z = log(z + √(z + 1) √(z − 1)) */
function acosh(c: ComplexTerms, z: Pair): Pair {
  return c.log(c.add(z, c.multiply(c.sqrt(c.add(z, c.constant(1))), c.sqrt(c.subtract(z, c.constant(1))))));
}

function atanh(c: ComplexTerms, z: Pair): Pair {
  return half(c, c.subtract(log1p(c, z), log1p(c, c.negate(z))));
}

/** log|1 + x + iy|, without losing a small x or y. */
function logModulus1p(x: number, y: number): number {
  return Math.hypot(x, y) < 0.5 ? Math.log1p(x * (2 + x) + y * y) / 2 : Math.log(Math.hypot(1 + x, y));
}

function log1p(c: ComplexTerms, z: Pair): Pair {
  return { re: c.terms.apply(logModulus1p, z.re, z.im), im: c.arg(c.add(c.constant(1), z)) };
}

/** Re e^(x + iy) − 1, without losing a small x or y. */
function realExpm1(x: number, y: number): number {
  return Math.expm1(x) * Math.cos(y) - 2 * Math.sin(y / 2) ** 2;
}

export const FUNCTIONS: Record<Exclude<FunctionName, 'ml' | 're' | 'im' | 'conj'>, Definition> = {
  sin: { real: 'sin', complex: (c, z) => c.sin(z) },
  cos: { real: 'cos', complex: (c, z) => c.cos(z) },
  tan: { real: Math.tan, complex: tan },
  cot: { real: (x) => 1 / Math.tan(x), complex: (c, z) => inverse(c, tan(c, z)) },
  sec: { real: (x) => 1 / Math.cos(x), complex: (c, z) => inverse(c, c.cos(z)) },
  csc: { real: (x) => 1 / Math.sin(x), complex: (c, z) => inverse(c, c.sin(z)) },
  asin: { real: Math.asin, complex: asin },
  acos: { real: Math.acos, complex: (c, z) => c.subtract(c.constant(Math.PI / 2), asin(c, z)) },
  atan: { real: Math.atan, complex: (c, z) => c.overI(atanh(c, c.timesI(z))) },
  atan2: { real: Math.atan2 },
  sinh: { real: Math.sinh, complex: sinh },
  cosh: { real: Math.cosh, complex: cosh },
  tanh: { real: Math.tanh, complex: tanh },
  coth: { real: (x) => 1 / Math.tanh(x), complex: (c, z) => inverse(c, tanh(c, z)) },
  sech: { real: (x) => 1 / Math.cosh(x), complex: (c, z) => inverse(c, cosh(c, z)) },
  csch: { real: (x) => 1 / Math.sinh(x), complex: (c, z) => inverse(c, sinh(c, z)) },
  asinh: { real: Math.asinh, complex: asinh },
  acosh: { real: Math.acosh, complex: acosh },
  atanh: { real: Math.atanh, complex: atanh },
  exp: { real: 'exp', complex: (c, z) => c.exp(z) },
  expm1: { real: Math.expm1, complex: (c, z) => ({ re: c.terms.apply(realExpm1, z.re, z.im), im: c.exp(z).im }) },
  log: { real: Math.log, complex: (c, z) => c.log(z), leavesReals: true },
  log1p: { real: Math.log1p, complex: log1p, leavesReals: true },
  log10: { real: Math.log10, complex: (c, z) => c.divide(c.log(z), c.constant(Math.LN10)), leavesReals: true },
  sqrt: { real: Math.sqrt, complex: (c, z) => c.sqrt(z), leavesReals: true },
  abs: { real: 'abs', complex: (c, z) => real(c.abs(z)) },
  arg: { real: (x) => Math.atan2(0, x + 0), complex: (c, z) => real(c.arg(z)) },
  sign: { real: Math.sign },
  floor: { real: Math.floor },
  ceil: { real: Math.ceil },
  min: { real: (a, b) => Math.min(a, b) },
  max: { real: (a, b) => Math.max(a, b) },
  gamma: { real: (x) => gamma(x) },
  erf: { real: (x) => erf(x) },
  erfc: { real: (x) => erfc(x) },
};

/** 1 or 0; NaN if either side is, so that an undefined condition never picks a branch. */
function truth(holds: boolean, a: number, b: number): number {
  return Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(holds);
}

export const COMPARISONS: Record<Comparison, Operation> = {
  '<': (a, b) => truth(a < b, a, b),
  '<=': (a, b) => truth(a <= b, a, b),
  '>': (a, b) => truth(a > b, a, b),
  '>=': (a, b) => truth(a >= b, a, b),
  '==': (a, b) => truth(a === b, a, b),
  '!=': (a, b) => truth(a !== b, a, b),
};
