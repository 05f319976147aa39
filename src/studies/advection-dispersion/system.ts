import { POSITIVE, sampleWithin } from '../../engine/sampling';
import type { Context } from '../../engine/solver';
import { createMatrix, matrixFromRows, transpose, type Matrix } from '../../numerics/linear/matrix';
import { multiply } from '../../numerics/linear/products';
import { addScaled, largestModulus, scaled } from '../../numerics/vector';
import { addTerm, project, type Pairing } from './assembly';
import { chebyshevTable, derivativeTable, valueTable, type SpaceTable } from './basis';
import type { Values } from './parameters';
import type { Projection, Tests } from './projections';

/** All of the equations but the reaction, as `matrix` · c = `rightSide`. */
export interface LinearSystem {
  matrix: Matrix;
  rightSide: Float64Array;
  /** The grid on which the integrand is sampled. */
  time: Pairing;
  space: Pairing;
  /** The part of the solution there that the boundary values fix. */
  lifting: Float64Array;
}

/** What the boundary values add to the field of a table, at the times `t`. */
export function boundaryPart({ edges }: SpaceTable, t: Float64Array, context: Context): Float64Array {
  const sides = ['boundaryLeft', 'boundaryRight'].map((name) => context.formula(name).grid(t));
  return multiply(transpose(matrixFromRows(sides)), transpose(edges)).data;
}

/** Tests u − u(x, 0) + ∫₀ᵗ (v Dᵃu − k Dᵝu − f) ds, with what is known moved to the right. */
export function linearSystem(values: Values, { space, value, integral }: Projection, context: Context): LinearSystem {
  const { degree, T, beta, betaAdv } = values;
  const [x, t] = [space.nodes, integral.nodes];
  const inTime = (tests: Tests): Pairing => ({ tests, trials: chebyshevTable(tests.nodes, T, degree) });
  const inSpace = ({ interior }: SpaceTable): Pairing => ({ tests: space, trials: interior });
  const time = inTime(integral);
  const plain = valueTable(x, values);
  const matrix = createMatrix((degree + 1) ** 2, (degree + 1) ** 2);

  const initial = context.formula('initial').grid(x);
  const offset = boundaryPart(plain, value.nodes, context).map((lift, k) => initial[k % x.length] - lift);
  addTerm(matrix, inTime(value), inSpace(plain), new Float64Array(offset.length).fill(1));

  // Summed point by point before any test, so that a singular source cancels the derivatives of the boundary part.
  const forcing = context.formula('source').grid(x, t);
  const terms: [number, Float64Array][] = [
    [betaAdv, context.formula('velocity').grid(x, t)],
    [beta, scaled(sampleWithin(context, 'diffusivity', POSITIVE, { x, t }), -1)],
  ];
  for (const [order, coefficient] of terms.filter(([, field]) => largestModulus(field) > 0)) {
    const table = derivativeTable(x, order, values);
    addTerm(matrix, time, inSpace(table), coefficient);
    const known = boundaryPart(table, t, context);
    for (let k = 0; k < forcing.length; k++) forcing[k] -= coefficient[k] * known[k];
  }

  const rightSide = project(value, space, offset);
  addScaled(rightSide, 1, project(integral, space, forcing));
  return { matrix, rightSide, time, space: inSpace(plain), lifting: boundaryPart(plain, t, context) };
}
