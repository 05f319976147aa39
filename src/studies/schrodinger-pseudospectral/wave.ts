import type { ComplexFormula } from '../../formula/formula';
import { complexDifference, largestComplexModulus, moduli, type ComplexArray } from '../../numerics/complex';
import { applyKronecker } from '../../numerics/linear/tensor';
import { interpolationMatrix } from '../../numerics/polynomials/barycentric';
import { difference, norm, weightedNorm } from '../../numerics/vector';
import type { Axes } from './operators';

/** The computed solution: the polynomial through its values at all the nodes. */
export interface Wave {
  axes: Axes;
  nodal: ComplexArray;
}

/** The solution on a tensor grid, indexed [t][y][x]. */
export function sampleWave({ axes, nodal }: Wave, x: Float64Array, y: Float64Array, t: Float64Array): ComplexArray {
  const factors = [t, y, x].map((points, axis) => interpolationMatrix(axes[axis].nodes, points));
  return { re: applyKronecker(factors, nodal.re), im: applyKronecker(factors, nodal.im) };
}

/** The L2 norm over the box, by the Clenshaw-Curtis rule, of each time level of a field on the nodes in space. */
export function levelNorms([, y, x]: Axes, { re, im }: ComplexArray): Float64Array {
  const weights = Float64Array.from([...y.weights].flatMap((outer) => [...x.weights].map((inner) => outer * inner)));
  return Float64Array.from({ length: re.length / weights.length }, (_, n) => {
    const level = (part: Float64Array): Float64Array => part.subarray(n * weights.length, (n + 1) * weights.length);
    return Math.hypot(weightedNorm(level(re), weights), weightedNorm(level(im), weights));
  });
}

export function nodalErrors({ axes, nodal }: Wave, exact: ComplexFormula): Record<string, number> {
  const [t, y, x] = axes;
  const truth = exact.grid(x.nodes, y.nodes, t.nodes);
  const error = complexDifference(nodal, truth);
  const finalModuli = (field: ComplexArray): Float64Array => moduli(field).subarray(-x.nodes.length * y.nodes.length);
  return {
    errorMax: largestComplexModulus(error),
    errorL2: levelNorms(axes, error)[t.nodes.length - 1],
    errorModulus: norm(difference(finalModuli(nodal), finalModuli(truth))),
  };
}
