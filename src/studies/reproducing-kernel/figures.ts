import { errorField, spacePlane } from '../../engine/field-figures';
import type { CurvesFigure, FieldFigure, Figure, GridAxis, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import type { RealFormula } from '../../formula/formula';
import { FormulaError } from '../../formula/formula-error';
import { interiorGrid, uniformGrid } from '../../numerics/grid';
import { tabulateMatrix } from '../../numerics/linear/matrix';
import { concatenate, difference } from '../../numerics/vector';
import type { Grid } from './collocation';
import { nodeCount, type Values } from './parameters';

export interface Result {
  nodes: Grid;
  norm: number;
  exact?: RealFormula;
  solution(grid: Grid): Float64Array;
  /** The norms that cubic grids of these sizes give. */
  cubicNorms(sizes: Float64Array): Float64Array;
}

/** The grid of the paper's figures, on which the largest error is taken. */
export const PLOT_GRID: Grid = [uniformGrid(0, 1, 20), uniformGrid(0, 1, 20), interiorGrid(0, 1, 10)];

const SURFACE_AXIS = uniformGrid(0, 1, 32);
/** They stop where the plot grid does: the extrapolation to t = 1 would set the scale of every frame. */
const FRAME_TIMES = uniformGrid(0, 1, 20).slice(0, -2);
const CURVE_TIMES = uniformGrid(0, 1, 100);
const PANELS_IN_A_ROW = 3;
/** Cubic grids below this size cost little, so their norms are always drawn. */
const CHEAP_GRID = 8;

function nodeMarks([x, y]: Grid): FieldFigure['points'] {
  const coordinates = (pick: (row: number, column: number) => number): Float64Array =>
    tabulateMatrix(y.length, x.length, pick).data;
  return { label: 'Nodes', x: coordinates((_, column) => x[column]), y: coordinates((row) => y[row]) };
}

/** The exact solution on a grid, with gaps where it is not finite: a figure reaches times that no metric does. */
function exactOn(exact: RealFormula, [x, y, t]: Grid): Float64Array {
  try {
    return exact.grid(x, y, t);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return concatenate([...t].flatMap((time) => [...y].map((row) => exact.over(x, row, time))));
  }
}

/** The solution and its error, which play in time and open at the probe time. */
function surfaces({ probeT }: Values, { nodes, exact, solution }: Result): FieldFigure[] {
  const times = Float64Array.from(new Set([...FRAME_TIMES, probeT])).sort();
  const grid: Grid = [SURFACE_AXIS, SURFACE_AXIS, times];
  const box = {
    ...spacePlane(SURFACE_AXIS, SURFACE_AXIS),
    square: true,
    points: nodeMarks(nodes),
    frames: { label: 't', values: times, start: times.indexOf(probeT) },
  };
  const computed: FieldFigure = {
    ...box,
    id: 'solution',
    title: 'Solution',
    caption: 'The function of least norm that satisfies the equation at the nodes.',

    z: { label: 'u' },
    values: solution(grid),
    draw: 'surface',
  };
  if (!exact) return [computed];
  const caption =
    'Computed minus exact, with the nodes marked: the equation holds there, but the error does not vanish.';
  return [computed, errorField(box, { re: difference(computed.values, exactOn(exact, grid)) }, caption)];
}

function historyFigure(
  { probeX, probeY, probeT }: Values,
  { nodes: [, , nodeTimes], exact, solution }: Result,
): CurvesFigure {
  const at = (times: Float64Array): Float64Array => solution([Float64Array.of(probeX), Float64Array.of(probeY), times]);
  const series: Series[] = [
    { label: 'Computed', role: 'result', x: CURVE_TIMES, y: at(CURVE_TIMES) },
    { label: 'Node times', role: 'result', x: nodeTimes, y: at(nodeTimes), draw: 'points' },
  ];
  if (exact) series.push({ label: 'Exact', role: 'truth', x: CURVE_TIMES, y: exact.over(probeX, probeY, CURVE_TIMES) });
  return {
    kind: 'curves',
    id: 'history',
    title: 'At the probe',
    caption: `The solution at (${formatNumber(probeX)}, ${formatNumber(probeY)}); past the last node it is extrapolated.`,
    x: { label: 't' },
    y: { label: 'u' },
    series,
    guides: [{ axis: 'x', at: probeT }],
  };
}

/** Copies of the plot grid side by side, with an empty line between them and a name under the middle of each. */
function panelAxis(label: string, names: string[]): GridAxis {
  const pitch = PLOT_GRID[0].length + 1;
  return {
    label,
    values: Float64Array.from({ length: PANELS_IN_A_ROW * pitch - 1 }, (_, k) => k),
    ticks: names.map((name, panel) => ({ value: (panel + 0.5) * pitch - 1, label: name })),
  };
}

function panelFigure({ solution }: Result, exact: RealFormula): FieldFigure {
  const error = difference(solution(PLOT_GRID), exact.grid(...PLOT_GRID));
  const side = PLOT_GRID[0].length;
  const x = panelAxis('Time added along the row', ['+0', '+0.1', '+0.2']);
  const y = panelAxis('Time of the row', ['0.1', '0.4', '0.7']);
  const mosaic = tabulateMatrix(y.values.length, x.values.length, (row, column) => {
    const [j, i] = [row % (side + 1), column % (side + 1)];
    const panel = Math.floor(row / (side + 1)) * PANELS_IN_A_ROW + Math.floor(column / (side + 1));
    return i === side || j === side ? NaN : error[(panel * side + j) * side + i];
  });
  return {
    kind: 'field',
    id: 'panels',
    title: 'Error at nine times',
    caption: 'Each panel is the unit square, from t = 0.1 at the lower left to t = 0.9 at the upper right.',
    x,
    y,
    z: { label: 'Error' },
    values: mosaic.data,
    draw: 'heatmap',
    palette: 'diverging',
    square: true,
  };
}

function normFigure(values: Values, { norm, cubicNorms }: Result): CurvesFigure {
  const size = Math.cbrt(nodeCount(values)) + 1;
  const sizes = Float64Array.from({ length: Math.max(CHEAP_GRID, Math.round(size)) - 2 }, (_, k) => k + 2);
  return {
    kind: 'curves',
    id: 'norm',
    title: 'Norm against grid size',
    caption:
      'The norm of u − r must climb to that of the true solution; while it is still climbing, the method has not converged.',
    x: { label: 'Intervals in each direction' },
    y: { label: 'Norm of u − r', switchable: true },
    series: [
      { label: 'Cubic grids', role: 'reference', x: sizes, y: cubicNorms(sizes), draw: 'both' },
      { label: 'This run', role: 'result', x: Float64Array.of(size), y: Float64Array.of(norm), draw: 'marker' },
    ],
  };
}

export function drawFigures(values: Values, result: Result): Figure[] {
  return [
    ...surfaces(values, result),
    historyFigure(values, result),
    ...(result.exact ? [panelFigure(result, result.exact)] : []),
    normFigure(values, result),
  ];
}
