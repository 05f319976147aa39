/** Cosine series along every row of a table, and along both axes. */
import { createMatrix, matrixRow, transpose, type Matrix } from '../linear/matrix';
import { multiply } from '../linear/products';
import { scaled } from '../vector';
import { cosineSynthesis } from './sine-cosine';

/** Up to this many intervals, one matrix product is faster than a transform for each row. */
const MOST_DIRECT = 48;

/** Row k holds cos(kθ_i), at θ_i = πi/n. */
function cosineTable(modes: number, n: number): Matrix {
  const period = new Float64Array(2 * n);
  for (let j = 0; j <= n; j++) period[j] = period[(2 * n - j) % (2 * n)] = Math.sin((Math.PI * (n - 2 * j)) / (2 * n));
  const table = createMatrix(modes, n + 1);
  for (let k = 0, at = 0; k < modes; k++) for (let i = 0; i <= n; i++) table.data[at++] = period[(k * i) % (2 * n)];
  return table;
}

/** `cosineSynthesis` of every row. */
export function cosineSynthesisRows(coefficients: Matrix, intervals = coefficients.columns - 1): Matrix {
  if (intervals <= MOST_DIRECT) return multiply(coefficients, cosineTable(coefficients.columns, intervals));
  const values = createMatrix(coefficients.rows, intervals + 1);
  for (let j = 0; j < values.rows; j++)
    matrixRow(values, j).set(cosineSynthesis(matrixRow(coefficients, j), intervals));
  return values;
}

/** Of every row: c_k = (2e_k/n) Σ_i e_i v_i cos(kθ_i), with e = ½ at 0 and n, else 1. This series interpolates v. */
export function cosineCoefficientRows(values: Matrix): Matrix {
  const n = values.columns - 1;
  const halveEnds = (table: Matrix): Matrix => {
    for (let start = 0; start < table.data.length; start += n + 1) {
      table.data[start] /= 2;
      table.data[start + n] /= 2;
    }
    return table;
  };
  return halveEnds(cosineSynthesisRows(halveEnds(createMatrix(values.rows, n + 1, scaled(values.data, 2 / n)))));
}

/** A single row is transformed along itself only. */
function alongBothAxes(data: Float64Array, columns: number, transform: (table: Matrix) => Matrix): Float64Array {
  const table = transform(createMatrix(data.length / columns, columns, data));
  return (table.rows === 1 ? table : transpose(transform(transpose(table)))).data;
}

/** The coefficients of a table of values, stored row by row. */
export function cosineCoefficients2d(values: Float64Array, columns: number): Float64Array {
  return alongBothAxes(values, columns, cosineCoefficientRows);
}

/** The series at the nodes of a grid of `intervals` a side, which may be coarser or finer than its own. */
export function cosineSynthesis2d(coefficients: Float64Array, columns: number, intervals = columns - 1): Float64Array {
  return alongBothAxes(coefficients, columns, (table) => cosineSynthesisRows(table, intervals));
}
