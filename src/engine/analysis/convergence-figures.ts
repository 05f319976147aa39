import type { CurvesFigure, Figure, Series, TableFigure, TableRow } from '../figure';
import type { Runnable } from '../run';
import type { Scene } from '../study';
import { publishedErrors } from './published-errors';
import { errorsOf, hasExactSolution, observedOrder, refine, retime, type Ladder } from './refinement';

interface Measured extends Ladder {
  sizes: number[];
  errors: number[];
}

interface Labels {
  size: string;
  error: string;
  /** A sentence on what the error is measured against. */
  basis: string;
}

const twoDecimals = (order: number): string => (Math.round(100 * order) / 100 + 0).toFixed(2).replace('-', '−');

function legend({ label, sizes, errors, expected }: Measured): string {
  if (expected === 'spectral') return `${label}: spectral decay expected`;
  // Errors that turn upwards again have no order.
  const found = errors.filter((error) => error > 0);
  const observed = (found.at(-1) ?? 0) > 2 * Math.min(...found) ? NaN : observedOrder(sizes, errors);
  const parts = [
    ...(Number.isFinite(observed) ? [`order ${twoDecimals(observed)}`] : []),
    ...(expected === undefined ? [] : [`expected ${twoDecimals(expected)}`]),
  ];
  return parts.length > 0 ? `${label}: ${parts.join(', ')}` : label;
}

function curve(ladder: Measured, label: string, x: readonly number[]): Series {
  const width = ladder.current ? 'thick' : undefined;
  return {
    label,
    role: 'result',
    colour: ladder.index,
    draw: 'both',
    width,
    x: Float64Array.from(x),
    y: Float64Array.from(ladder.errors),
  };
}

/** The expected slope, through the finest run that has an error. */
function expectedSlope({ label, index, expected, sizes, errors }: Measured): Series[] {
  const last = errors.findLastIndex((error) => error > 0);
  if (typeof expected !== 'number' || last < 1) return [];
  const x = Float64Array.of(sizes[0], sizes[last]);
  const y = x.map((size) => errors[last] * (size / sizes[last]) ** -expected);
  return [{ label: `${label}: expected slope`, role: 'guide', colour: index, dash: 'dot', unlisted: true, x, y }];
}

function errorFigure(ladders: Measured[], published: Series[], labels: Labels): CurvesFigure {
  const spectral = ladders.some(({ expected }) => expected === 'spectral');
  const slopes = ladders.flatMap(expectedSlope);
  return {
    kind: 'curves',
    id: 'convergence',
    title: 'Error under refinement',
    caption: `${labels.basis}${slopes.length > 0 ? ' Dotted lines have the expected slope.' : ''}`,
    x: { label: labels.size, scale: spectral ? 'linear' : 'log', switchable: true },
    y: { label: labels.error, scale: 'log' },
    series: [...slopes, ...ladders.map((ladder) => curve(ladder, legend(ladder), ladder.sizes)), ...published],
  };
}

function costFigure(ladders: Measured[], labels: Labels): CurvesFigure {
  return {
    kind: 'curves',
    id: 'cost',
    title: 'Error against cost',
    caption: 'The time of each whole run on this device, metrics included: lower and further left is better.',
    x: { label: 'time (ms)', scale: 'log' },
    y: { label: labels.error, scale: 'log' },
    series: ladders.map((ladder) =>
      curve(
        ladder,
        ladder.label,
        ladder.levels.map((level) => level.milliseconds),
      ),
    ),
  };
}

function tableRows({ label, index, levels, sizes, errors, expected }: Measured): TableRow[] {
  const cell = (value: number, digits: number): number | null =>
    Number.isFinite(value) ? Number(value.toPrecision(digits)) : null;
  return levels.map((level, k) => {
    const order = k > 0 ? observedOrder(sizes.slice(k - 1, k + 1), errors.slice(k - 1, k + 1)) : NaN;
    const theory = typeof expected === 'number' ? cell(expected, 3) : (expected ?? null);
    const remark = Number.isNaN(errors[k]) ? (level.remark ?? 'the finest run') : null;
    return {
      colour: index,
      apply: level.changes,
      cells: [label, level.size, cell(errors[k], 17), cell(order, 3), theory, cell(level.milliseconds, 2), remark],
    };
  });
}

function table(ladders: Measured[], labels: Labels): TableFigure {
  return {
    kind: 'table',
    id: 'orders',
    title: 'Observed orders',
    caption: 'Each order comes from a run and the one before it. A row opens its run.',
    columns: ['Method', labels.size, labels.error, 'Order', 'Expected', 'Time (ms)', 'Remark'],
    rows: ladders.flatMap(tableRows),
  };
}

/** The Convergence tab along the parameter `along` (the study's first when it has no such), filling in as runs finish. */
export function* convergenceFigures(runnable: Runnable, scene: Scene, along?: string): Generator<Figure[]> {
  const { refinement, parameters, metrics } = runnable.study;
  if (!refinement) return;
  const axis = refinement.axes.find(({ parameter }) => parameter === along) ?? refinement.axes[0];
  const published = publishedErrors(runnable.study, refinement, axis, scene);
  const figuresOf = (ladders: Ladder[]): Figure[] => {
    const exact = hasExactSolution(ladders, refinement);
    const labels = {
      size: parameters[axis.parameter].label,
      error: exact ? metrics[refinement.error].label : 'Distance from the finest run',
      basis: exact
        ? 'Errors are measured against the exact solution.'
        : 'There is no exact solution, so each run is compared with the finest at the probe, which flatters the last orders.',
    };
    const measured = ladders.map((ladder) => ({
      ...ladder,
      sizes: ladder.levels.map(({ size }) => size),
      errors: errorsOf(ladder, refinement, exact),
    }));
    return [errorFigure(measured, published, labels), costFigure(measured, labels), table(measured, labels)];
  };
  let climbed: Ladder[] = [];
  for (const ladders of refine(runnable, refinement, axis, scene)) yield figuresOf((climbed = ladders));
  const untimed = figuresOf(climbed);
  for (const repeats = retime(runnable, scene, climbed); !repeats.next().done;) yield untimed;
  yield figuresOf(climbed);
}
