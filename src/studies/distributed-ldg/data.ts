import type { Current } from '../../engine/parameter';
import type { Context } from '../../engine/solver';
import { OWN_PROBLEM } from '../../engine/study';
import type { Argument } from '../../formula/formula';
import type { ComplexArray } from '../../numerics/complex';
import { timeGrid } from '../../numerics/grid';
import { polynomialPower, rieszDerivative } from '../../numerics/polynomials/power-rule';
import { concatenate } from '../../numerics/vector';
import { MANUFACTURED, type Manufactured } from './examples';
import { cellwise, type Mesh } from './mesh';
import { fieldsOf, isComplex, type Values } from './parameters';
import { derivativeOfSquare } from './time-operator';

/** Sources are sampled for this many steps at once, so that what depends on x alone is seldom computed again. */
const STEPS_AT_ONCE = 64;

/** A real or complex formula, whose values come as one part or two. */
export interface Datum {
  key: string;
  /** On a tensor grid. Every value must be finite. */
  grid(...axes: Argument[]): Float64Array[];
  /** At many points, finite or not. */
  over(...variables: Argument[]): Float64Array[];
}

/** The projection of g at the end of a step, counted from 0. The steps must be asked for in order. */
type Forcing = (step: number) => Float64Array;

export function readDatum(name: string, values: Values, context: Context): Datum {
  if (!isComplex(values)) {
    const { key, grid, over } = context.formula(name);
    return { key, grid: (...axes) => [grid(...axes)], over: (...variables) => [over(...variables)] };
  }
  const { key, grid, over } = context.complexFormula(name);
  const parts = ({ re, im }: ComplexArray): Float64Array[] => [re, im];
  return { key, grid: (...axes) => parts(grid(...axes)), over: (...variables) => parts(over(...variables)) };
}

/** The formula `name` of each field. */
export function readData(name: string, values: Values, context: Context): Datum[] {
  return fieldsOf(values).map((suffix) => readDatum(name + suffix, values, context));
}

export function initialState(values: Values, mesh: Mesh, context: Context): Float64Array {
  return cellwise(
    mesh.projection,
    concatenate(readData('initial', values, context).flatMap((initial) => initial.grid(mesh.points))),
  );
}

function givenForcing(values: Values, { points, projection }: Mesh, context: Context): Forcing {
  const sources = readData('source', values, context);
  const ends = timeGrid(values.T, values.nt).subarray(1);
  let parts: Float64Array[] = [];
  return (step) => {
    const offset = step % STEPS_AT_ONCE;
    if (offset === 0)
      parts = sources.flatMap((source) => source.grid(points, ends.subarray(step, step + STEPS_AT_ONCE)));
    return cellwise(
      projection,
      concatenate(parts.map((part) => part.subarray(offset * points.length, (offset + 1) * points.length))),
    );
  };
}

/** Every term of an example's source is a function of x times one of t, so each is projected once. */
function manufacturedForcing(
  { power, strengths }: Manufactured,
  values: Values,
  mesh: Mesh,
  memory: Float64Array,
): Forcing {
  const project = (f: (x: number) => number): Float64Array => cellwise(mesh.projection, mesh.points.map(f));
  const shape = project((x) => (x * x - 1) ** power);
  const riesz = project(rieszDerivative(polynomialPower([-1, 0, 1], power), { order: values.beta, start: -1, end: 1 }));
  const ends = timeGrid(values.T, values.nt).subarray(1);
  if (!isComplex(values)) {
    const convection = project((x) => strengths[0] * 2 * power * x * (x * x - 1) ** (2 * power - 1));
    return (step) => {
      const square = ends[step] ** 2;
      return shape.map(
        (value, k) => memory[step] * value + square * (square * convection[k] - values.epsilon * riesz[k]),
      );
    };
  }
  const cube = project((x) => (x * x - 1) ** (3 * power));
  const epsilons = [values.epsilon, values.epsilonV];
  const forcing = new Float64Array(2 * strengths.length * mesh.size);
  return (step) => {
    const square = ends[step] ** 2;
    strengths.forEach((strength, field) => {
      for (let k = 0; k < mesh.size; k++) {
        // g = (1 + i)(a + ib)
        const a = square * (epsilons[field] * riesz[k] + strength * square * square * cube[k]);
        const b = memory[step] * shape[k];
        forcing[2 * field * mesh.size + k] = a - b;
        forcing[(2 * field + 1) * mesh.size + k] = a + b;
      }
    });
    return forcing;
  };
}

export function createForcing(values: Current<Values>, mesh: Mesh, kernel: Float64Array, context: Context): Forcing {
  if (values.example === OWN_PROBLEM) return givenForcing(values, mesh, context);
  const memory = derivativeOfSquare(values, context, kernel);
  return manufacturedForcing(MANUFACTURED[values.example], values, mesh, memory);
}
