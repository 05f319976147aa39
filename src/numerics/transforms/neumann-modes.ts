/**
 * The modes cos(kπx) cos(lπy) of the unit interval or square with insulated walls. Values at the nodes and
 * coefficients are both tables stored row by row, with x or k running fastest; in one dimension there is one row.
 * `cosineCoefficients2d` interpolates values to coefficients.
 */
import { createMatrix, tabulateMatrix, type Matrix } from '../linear/matrix';
import { addProduct } from '../linear/products';
import { addScaled, concatenate, largestModulus } from '../vector';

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

/** Rows that wait to be added at the points. Each serves all the modes of one k. */
const MOST_WAITING = 128;

/** Σ c_kl cos(kπx_i) cos(lπy) h(t) at points (x_i, y) on one line, where each group of modes has its own history h. */
export class LineSum {
  private readonly totals: Matrix;
  private readonly waiting = new Map<number, Float64Array>();

  constructor(
    private readonly coefficients: Float64Array,
    private readonly columns: number,
    private readonly line: { x: Float64Array; y: number },
    steps: number,
  ) {
    this.totals = createMatrix(line.x.length, steps);
  }

  add({ modes }: ModeGroup, history: Float64Array): void {
    const { coefficients, columns, line, waiting } = this;
    for (const mode of modes) {
      const row = waiting.get(mode % columns) ?? new Float64Array(history.length);
      addScaled(row, coefficients[mode] * Math.cos(Math.floor(mode / columns) * Math.PI * line.y), history);
      waiting.set(mode % columns, row);
    }
    if (waiting.size >= MOST_WAITING) this.flush();
  }

  /** The sum so far, with a row for each point. */
  total(): Matrix {
    this.flush();
    return this.totals;
  }

  private flush(): void {
    const { line, totals, waiting } = this;
    const waveNumbers = [...waiting.keys()];
    const waves = tabulateMatrix(totals.rows, waiting.size, (i, j) => Math.cos(waveNumbers[j] * Math.PI * line.x[i]));
    addProduct(totals.data, waves, concatenate([...waiting.values()]), 1, totals.columns);
    waiting.clear();
  }
}
