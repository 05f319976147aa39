import type { Figure, TableFigure } from '../../engine/figure';
import type { Study } from '../../engine/study';
import { writeMeasurements } from '../../table/select';

/** A run's metrics as a table, each with the name that the command line gives it. */
export function metricsFigure(study: Study, metrics: Readonly<Record<string, number>>): TableFigure {
  return {
    kind: 'table',
    id: 'metrics',
    title: 'Numbers of this run',
    caption: 'Every metric of the run.',
    columns: ['Quantity', 'Name', 'Value'],
    rows: Object.entries(study.metrics).flatMap(([name, { label }]) =>
      name in metrics ? { cells: [label, name, metrics[name]] } : [],
    ),
  };
}

/** A run's data as a table of measurements: the first series of its figure `data`, or that field over (x, t). */
export function sampleMeasurements(figures: readonly Figure[], names: readonly string[]): string | undefined {
  const data = figures.find(({ id }) => id === 'data');
  if (data?.kind === 'curves' && names.length === 2) {
    const [{ x, y }] = data.series;
    return writeMeasurements(names, [x, y.subarray(-x.length)]);
  }
  if (data?.kind !== 'field' || names.length !== 3) return undefined;
  const [x, t] = [data.x.values, data.y.values];
  const values = data.values.subarray(-x.length * t.length);
  const coordinates = [values.map((_, k) => x[k % x.length]), values.map((_, k) => t[Math.floor(k / x.length)])];
  return writeMeasurements(names, [...coordinates, values]);
}
