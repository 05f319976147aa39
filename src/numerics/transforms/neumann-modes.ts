/**
 * The modes cos(kπx) cos(lπy) of the unit interval or square with insulated walls. Values at the nodes and
 * coefficients are both tables stored row by row, with x or k running fastest; in one dimension there is one row.
 * `cosineCoefficients2d` interpolates values to coefficients.
 */
import { largestModulus } from '../vector';
import { cosineSynthesis } from './sine-cosine';

/** Modes that share an eigenvalue, and so one evolution in time. */
export interface ModeGroup {
  eigenvalue: number;
  /** Places in the table of coefficients. */
  modes: number[];
}

/** Relative to the largest coefficient of its table. Below this a mode holds only the rounding of the transform. */
const NEGLIGIBLE_COEFFICIENT = 1e-14;
const EQUAL_EIGENVALUES = 1e-14;

/** (kπ)² for k = 0..intervals: the eigenvalues of −d²/dx². */
export function neumannEigenvalues(intervals: number): Float64Array {
  return new Float64Array(intervals + 1).map((_, k) => (Math.PI * k) ** 2);
}

/**
 * The modes that are present in any of the tables of coefficients, grouped by their eigenvalue along[k] + along[l],
 * ascending. `along` has an entry for each column.
 */
export function groupModes(
  along: Float64Array,
  tables: readonly Float64Array[],
  negligible = NEGLIGIBLE_COEFFICIENT,
): ModeGroup[] {
  const floors = tables.map((table) => negligible * largestModulus(table));
  const eigenvalues = tables[0].map((_, mode) => along[mode % along.length] + along[Math.floor(mode / along.length)]);
  const present = [...eigenvalues.keys()]
    .filter((mode) => tables.some((table, i) => Math.abs(table[mode]) > floors[i]))
    .sort((a, b) => eigenvalues[a] - eigenvalues[b]);
  const groups: ModeGroup[] = [];
  for (const mode of present) {
    const [last, eigenvalue] = [groups.at(-1), eigenvalues[mode]];
    if (last && eigenvalue - last.eigenvalue <= EQUAL_EIGENVALUES * eigenvalue) last.modes.push(mode);
    else groups.push({ eigenvalue, modes: [mode] });
  }
  return groups;
}

/** For points (x_i, y) on one line: a group's part of a series, Σ c_kl cos(kπx_i) cos(lπy), at each of them. */
export function groupSampler(
  columns: number,
  x: Float64Array,
  y: number,
): (group: ModeGroup, coefficients: Float64Array) => Float64Array {
  const waves = Array.from({ length: columns }, (_, k) => x.map((at) => Math.cos(k * Math.PI * at)));
  return ({ modes }, coefficients) => {
    const values = new Float64Array(x.length);
    for (const mode of modes) {
      const size = coefficients[mode] * Math.cos(Math.floor(mode / columns) * Math.PI * y);
      const wave = waves[mode % columns];
      for (let i = 0; i < values.length; i++) values[i] += size * wave[i];
    }
    return values;
  };
}

/** The series at the nodes of a grid of `intervals` a side, which may be coarser or finer than its own. */
export function cosineSynthesis2d(coefficients: Float64Array, columns: number, intervals = columns - 1): Float64Array {
  const rows = Array.from({ length: coefficients.length / columns }, (_, l) =>
    cosineSynthesis(coefficients.subarray(l * columns, (l + 1) * columns), intervals),
  );
  if (rows.length === 1) return rows[0];
  const side = intervals + 1;
  const values = new Float64Array(side * side);
  const column = new Float64Array(rows.length);
  for (let i = 0; i < side; i++) {
    for (let l = 0; l < rows.length; l++) column[l] = rows[l][i];
    const line = cosineSynthesis(column, intervals);
    for (let j = 0; j < side; j++) values[j * side + i] = line[j];
  }
  return values;
}
