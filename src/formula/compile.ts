import { checkNames } from './check-names';
import { Evaluator } from './evaluator';
import type { Argument, ComplexFormula, Formula, RealFormula } from './formula';
import { FormulaError } from './formula-error';
import { lower, type Scope } from './lower';
import { parseFormula } from './parse';
import { run, type Program } from './program';
import { gridLayout, pointAt, pointLayout, type Layout } from './tabulate';

export type { Scope };

/** An imaginary part this small, relative to the real part or to 1, is rounding. */
const ROUNDING = 1e-13;
const SHOWN_DIGITS = 6;

/** The real part of a formula, and its imaginary part if that is wanted or may be other than 0. */
interface Compiled extends Pick<RealFormula, 'key' | 'uses'> {
  evaluator: Evaluator;
  hasImaginaryPart: boolean;
}

/** How the parts of a formula's value are handed to the caller. */
interface Reader<Scalar, Vector> {
  one(program: Program): Scalar;
  many(parts: Float64Array[], pointOf: (index: number) => number[]): Vector;
}

export function compileReal(text: string, scope: Scope): RealFormula {
  const compiled = compile(text, scope, false);
  const notReal = (point: number[]): FormulaError => faultAt('must be real, but has an imaginary part', point, scope);
  return assemble(compiled, scope, {
    one({ memory, outputs }) {
      if (compiled.hasImaginaryPart && isComplex(memory[outputs[0]], memory[outputs[1]])) throw notReal([]);
      return memory[outputs[0]];
    },
    many([re, im], pointOf) {
      const index = compiled.hasImaginaryPart ? re.findIndex((value, k) => isComplex(value, im[k])) : -1;
      if (index >= 0) throw notReal(pointOf(index));
      return re;
    },
  });
}

export function compileComplex(text: string, scope: Scope): ComplexFormula {
  return assemble(compile(text, scope, true), scope, {
    one: ({ memory, outputs }) => ({ re: memory[outputs[0]], im: memory[outputs[1]] }),
    many: ([re, im]) => ({ re, im }),
  });
}

function isComplex(re: number, im: number): boolean {
  return Math.abs(im) > ROUNDING * Math.max(1, Math.abs(re));
}

function compile(text: string, scope: Scope, complex: boolean): Compiled {
  try {
    const { variables, constants } = scope;
    const tree = parseFormula(text);
    const names = checkNames(tree, variables, Object.keys(constants));
    const { re, im } = lower(tree, scope, complex);
    const hasImaginaryPart = complex || im.value !== 0;
    const given = [...names].filter((name) => !variables.includes(name) && Object.hasOwn(constants, name));
    return {
      key: JSON.stringify([text, variables, given.map((name) => `${name}=${constants[name]}`)]),
      uses: (name) =>
        variables.includes(name) && ((re.variables | im.variables) & (1 << variables.indexOf(name))) !== 0,
      evaluator: new Evaluator(hasImaginaryPart ? [re, im] : [re], variables.length),
      hasImaginaryPart,
    };
  } catch (error) {
    throw error instanceof FormulaError ? named(error, scope) : error;
  }
}

function named({ message, span }: FormulaError, { name }: Scope): FormulaError {
  return new FormulaError(message, span, name);
}

function assemble<Scalar, Vector>(
  { key, uses, evaluator }: Compiled,
  scope: Scope,
  reader: Reader<Scalar, Vector>,
): Formula<Scalar, Vector> {
  function many(variables: Argument[], layout: Layout, mustBeFinite: boolean): Vector {
    const parts = evaluator.tabulate(variables, layout);
    const pointOf = (index: number): number[] => pointAt(index, variables, layout);
    const index = mustBeFinite ? Math.min(...parts.map(firstNotFinite)) : Infinity;
    if (index < Infinity) throw faultAt('is not finite', pointOf(index), scope);
    return reader.many(parts, pointOf);
  }

  const pointwise = evaluator.pointwise();
  const { steps, memory, inputs, sources } = pointwise;
  return {
    key,
    uses,
    at(...variables) {
      for (let k = 0; k < sources.length; k++) memory[inputs[k].offset] = variables[sources[k]];
      run(steps, memory, 1);
      return reader.one(pointwise);
    },
    sample: (...variables) => many(variables, pointLayout(variables), true),
    over: (...variables) => many(variables, pointLayout(variables), false),
    grid: (...axes) => many(axes, gridLayout(axes), true),
    partial(...leading) {
      const program = evaluator.partial(leading);
      return (index, last) => {
        program.memory[program.lastOffset] = last;
        program.runAt(index);
        return reader.one(program);
      };
    },
  };
}

function firstNotFinite(values: Float64Array): number {
  for (let index = 0; index < values.length; index++) if (!Number.isFinite(values[index])) return index;
  return Infinity;
}

function faultAt(fault: string, point: number[], { name, variables }: Scope): FormulaError {
  const coordinates = point.map((value, k) => `${variables[k]} = ${Number(value.toPrecision(SHOWN_DIGITS))}`);
  return new FormulaError(point.length > 0 ? `${fault} at ${coordinates.join(', ')}` : fault, undefined, name);
}
