import { spaceTimePlane } from '../../engine/field-figures';
import type { CurvesFigure, FieldFigure, Figure, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import type { RealFormula } from '../../formula/formula';
import { midpointGrid, uniformGrid } from '../../numerics/grid';
import { concatenate, difference, largestModulus } from '../../numerics/vector';
import type { Field } from './fields';
import { basisMatrix, cellwise, inEachCell, type Mesh } from './mesh';
import type { Values } from './parameters';

const CURVE_POINTS = 240;
const ERROR_POINTS = 400;
const FIELD_POINTS = 120;
const WEIGHT_POINTS = 200;
const HEADROOM = 1.05;

/** Points in each cell, and the values of a field's parts there. */
interface Sampling {
  x: Float64Array;
  of(parts: readonly Float64Array[]): Float64Array[];
}

function sampling(mesh: Mesh, local: Float64Array): Sampling {
  const basis = basisMatrix(local, mesh.degree);
  return { x: inEachCell(mesh, local), of: (parts) => parts.map((part) => cellwise(basis, part)) };
}

/** From face to face, and then one more point without a value, which leaves each cell a curve of its own. */
function brokenSampling(mesh: Mesh, points: number): Sampling {
  const across = uniformGrid(0, 1, Math.ceil(points / mesh.cells));
  const broken = sampling(mesh, Float64Array.of(...across, 1));
  const withGaps = (values: Float64Array): Float64Array => {
    for (let k = across.length; k < values.length; k += across.length + 1) values[k] = NaN;
    return values;
  };
  return { x: broken.x, of: (parts) => broken.of(parts).map(withGaps) };
}

/** From the parts at each time to the arrays of a figure. */
function ordinates(levels: readonly Float64Array[][]): Pick<Series, 'y' | 'imag'> {
  const [y, imag] = levels[0].map((_, k) => concatenate(levels.map((parts) => parts[k])));
  return { y, imag };
}

/** Two fields are told apart by colour; one keeps the colour of its role. */
function colourOf(field: Field, fields: readonly Field[]): number | undefined {
  return fields.length > 1 ? fields.indexOf(field) : undefined;
}

function solutionFigure(
  { xMin, xMax }: Values,
  mesh: Mesh,
  times: Float64Array,
  fields: readonly Field[],
): CurvesFigure {
  const { x, of } = brokenSampling(mesh, CURVE_POINTS);
  const smooth = uniformGrid(xMin, xMax, CURVE_POINTS);
  const series = fields.flatMap((field): Series[] => {
    const { name, levels, exact } = field;
    const colour = colourOf(field, fields);
    const computed: Series = { label: `Computed ${name}`, role: 'result', colour, x, ...ordinates(levels.map(of)) };
    if (!exact) return [{ label: `Initial ${name}`, role: 'guide', x, ...ordinates([of(levels[0])]) }, computed];
    return [
      computed,
      {
        label: `Exact ${name}`,
        role: 'truth',
        x: smooth,
        ...ordinates(Array.from(times, (t) => exact.over(smooth, t))),
      },
    ];
  });
  return {
    kind: 'curves',
    id: 'solution',
    title: 'One polynomial in each cell',
    caption: 'Only fluxes join the pieces; lower the degree and the cells to see them jump.',
    x: { label: 'x' },
    y: { label: fields.map(({ name }) => name).join(', ') },
    series,
    frames: { label: 't', values: times },
  };
}

function errorFigures(mesh: Mesh, times: Float64Array, fields: readonly Field[]): CurvesFigure[] {
  const { x, of } = brokenSampling(mesh, ERROR_POINTS);
  const last = times.length - 1;
  const series = fields.flatMap((field): Series[] => {
    if (!field.exact) return [];
    const truth = field.exact.over(x, times[last]);
    const error = of(field.levels[last]).map((part, k) => difference(part, truth[k]));
    return [
      { label: `Error in ${field.name}`, role: 'error', colour: colourOf(field, fields), x, ...ordinates([error]) },
    ];
  });
  const caption = `Computed minus exact at t = ${formatNumber(times[last])}: the space error ripples within each cell, and the time error is smooth.`;
  return series.length === 0
    ? []
    : [{ kind: 'curves', id: 'error', title: 'Error', caption, x: { label: 'x' }, y: { label: 'Error' }, series }];
}

function weightFigure({ nq }: Values, weight: RealFormula): CurvesFigure {
  const [orders, nodes] = [midpointGrid(0, 1, WEIGHT_POINTS), midpointGrid(0, 1, nq)];
  const [heights, curve] = [weight.over(nodes), weight.over(orders)];
  return {
    kind: 'curves',
    id: 'weight',
    title: 'Weight of the time orders',
    caption: 'The scheme replaces the integral over the orders by one derivative for each point.',
    x: { label: 'Time order s', range: [0, 1] },
    y: { label: 'W(s)', range: [0, HEADROOM * largestModulus([...heights, ...curve].filter(Number.isFinite))] },
    series: [
      { label: 'Midpoints', role: 'result', x: nodes, y: heights, draw: 'points' },
      { label: 'Weight', role: 'truth', x: orders, y: curve },
    ],
  };
}

function fieldFigure(mesh: Mesh, times: Float64Array, { name, suffix, levels }: Field): FieldFigure {
  const { x, of } = sampling(mesh, midpointGrid(0, 1, Math.ceil(FIELD_POINTS / mesh.cells)));
  const { y: values, imag } = ordinates(levels.map(of));
  return {
    ...spaceTimePlane(x, times),
    id: `field${suffix}`,
    title: `${name} in space and time`,
    caption: 'The whole solution, with time running upwards.',

    z: { label: name },
    values,
    imag,
    draw: 'heatmap',
  };
}

export function drawFigures(
  values: Values,
  mesh: Mesh,
  times: Float64Array,
  fields: readonly Field[],
  weight: RealFormula,
): Figure[] {
  return [
    solutionFigure(values, mesh, times, fields),
    ...errorFigures(mesh, times, fields),
    weightFigure(values, weight),
    ...fields.map((field) => fieldFigure(mesh, times, field)),
  ];
}
