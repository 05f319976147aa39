/** u = Σ f_n S(n x^ρ) φ_n(y), with S the Kilbas-Saigo function, ρ = α + β and φ_n = √(2/π) sin ny. */
import type { Context } from '../../engine/solver';
import { gradedGrid, uniformGrid } from '../../numerics/grid';
import { matrixFromRows, type Matrix } from '../../numerics/linear/matrix';
import { kilbasSaigo } from '../../numerics/special/kilbas-saigo';
import type { Basis } from '../../regularisation/basis';
import { sineBasis } from '../../regularisation/sine-basis';
import type { Values } from './parameters';

/** The solution, a row for each depth. */
export interface Field {
  depths: Float64Array;
  profiles: Matrix;
}

const DEPTH_INTERVALS = 40;
/** The depths crowd towards the boundary, where the solution changes like x^ρ. */
const DEPTH_GRADING = 1.5;

export function boundaryBasis(intervals: number, modes: number): Basis {
  return sineBasis(intervals, Math.PI / intervals, modes);
}

/** S(n x^ρ): the share of mode n that is left at depth x. */
export function decayOf({ alpha, degeneracy }: Values, context: Context): (mode: number, depth: number) => number {
  const S = context.stage('decay', [alpha, degeneracy], () => kilbasSaigo(alpha, degeneracy));
  return (n, x) => S(n * x ** (alpha + degeneracy));
}

/** The coefficients at a depth of the solution that has these on the boundary. */
export function atDepth(coefficients: Float64Array, depth: number, decay: ReturnType<typeof decayOf>): Float64Array {
  return coefficients.map((value, n) => value * decay(n + 1, depth));
}

/** The coefficients of the true boundary value: `refine` times as many as are inverted, taken on a grid as much finer. */
export function trueCoefficients({ ny, modes, refine }: Values, context: Context): Float64Array {
  const f = context.formula('boundaryValue');
  return context.stage('coefficients', [f, ny, modes, refine], () =>
    boundaryBasis(refine * ny, refine * modes).analyse(f.sample(uniformGrid(0, Math.PI, refine * ny))),
  );
}

/** The true solution at the nodes. */
function trueProfiles(stage: string, depths: Float64Array, values: Values, context: Context): Matrix {
  const { alpha, degeneracy, T, ny, modes, refine } = values;
  const f = context.formula('boundaryValue');
  return context.stage(stage, [f, alpha, degeneracy, T, ny, modes, refine], () => {
    const fine = trueCoefficients(values, context);
    const [coarse, decay] = [boundaryBasis(ny, modes), decayOf(values, context)];
    return matrixFromRows(Array.from(depths, (depth) => coarse.synthesise(atDepth(fine, depth, decay))));
  });
}

export function simulateData(values: Values, context: Context): Float64Array {
  return trueProfiles('data', Float64Array.of(values.T), values, context).data;
}

export function trueField(values: Values, context: Context): Field {
  const depths = gradedGrid(0, values.T, DEPTH_INTERVALS, DEPTH_GRADING);
  return { depths, profiles: trueProfiles('field', depths, values, context) };
}
