import type { RealFormula } from '../../formula/formula';
import { cosineCoefficients2d } from '../../numerics/transforms/cosine-rows';
import { groupModes } from '../../numerics/transforms/neumann-modes';
import { largestModulus } from '../../numerics/vector';

/** A mode is dropped if its right side is below this fraction of the largest. */
const NEGLIGIBLE = 1e-12;
/** The relative rounding of a formula or a transform. */
const ROUNDING = 1e-14;

interface DrivenMode {
  /** Its place in the table of cosine coefficients. */
  index: number;
  /** f_kl − L u0_kl after each step. */
  rightSide: Float64Array;
}

/** The modes that share the eigenvalue L. */
export interface DrivenGroup {
  eigenvalue: number;
  modes: DrivenMode[];
}

/** Successive steps over which the source keeps one shape, whose cosine coefficients are then scaled. */
interface Stretch {
  coefficients: Float64Array;
  amplitudes: number[];
}

/** c, if values = c·shape to rounding. `peak` is where the shape is largest. */
function multipleOf(shape: Float64Array, peak: number, values: Float64Array): number | undefined {
  const factor = shape[peak] && values[peak] / shape[peak];
  const slack = ROUNDING * Math.abs(values[peak]);
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i] - factor * shape[i]) <= slack)) return undefined;
  return factor;
}

/** A source that is a shape times a function of time, as most are, is thus transformed and stored only once. */
function stretchesOf(source: RealFormula, nodes: Float64Array, times: Float64Array): Stretch[] {
  const stretches: Stretch[] = [];
  let shape: Float64Array | undefined;
  let peak = 0;
  for (const t of times) {
    const values = shape && !source.uses('t') ? shape : source.grid(nodes, nodes, t);
    const factor = shape && multipleOf(shape, peak, values);
    if (factor === undefined) {
      const largest = largestModulus(values);
      [shape, peak] = [values, values.findIndex((value) => Math.abs(value) === largest)];
      const coefficients = cosineCoefficients2d(values, nodes.length);
      for (let i = 0; i < values.length; i++) if (Math.abs(coefficients[i]) < ROUNDING * largest) coefficients[i] = 0;
      stretches.push({ coefficients, amplitudes: [] });
    }
    stretches[stretches.length - 1].amplitudes.push(factor ?? 1);
  }
  return stretches;
}

/** The modes in which u moves away from its initial state. `along` holds the eigenvalues of one direction. */
export function drivenGroups(
  initial: Float64Array,
  source: RealFormula,
  { nodes, times, along }: { nodes: Float64Array; times: Float64Array; along: Float64Array },
): DrivenGroup[] {
  const side = nodes.length;
  const start = cosineCoefficients2d(initial, side);
  const floor = ROUNDING * largestModulus(initial);
  const eigenvalues = start.map((_, index) => along[index % side] + along[Math.floor(index / side)]);
  const stretches = stretchesOf(source, nodes, times);
  const forcing = (coefficient: number, index: number): number => {
    const value = coefficient - eigenvalues[index] * start[index];
    return Math.abs(value) > eigenvalues[index] * floor ? value : 0;
  };
  const sizes = new Float64Array(start.length);
  for (const { coefficients, amplitudes } of stretches) {
    for (const amplitude of new Set([Math.min(...amplitudes), Math.max(...amplitudes)])) {
      for (let i = 0; i < sizes.length; i++)
        sizes[i] = Math.max(sizes[i], Math.abs(forcing(amplitude * coefficients[i], i)));
    }
  }
  const modeAt = (index: number): DrivenMode => {
    const rightSide = new Float64Array(times.length);
    let step = 0;
    for (const { coefficients, amplitudes } of stretches) {
      for (const amplitude of amplitudes) rightSide[step++] = forcing(amplitude * coefficients[index], index);
    }
    return { index, rightSide };
  };
  return groupModes(along, [sizes], NEGLIGIBLE).map(({ eigenvalue, modes }) => ({
    eigenvalue,
    modes: modes.map(modeAt),
  }));
}
