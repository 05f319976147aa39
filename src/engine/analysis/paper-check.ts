import type { TableFigure, TableRow } from '../figure';
import type { Runnable } from '../run';
import type { PaperRow, PaperTable } from '../study';
import { measure } from './measure';

export interface CheckedRow {
  table: PaperTable;
  row: PaperRow;
  ours: number | undefined;
  agrees: boolean;
  /** Whether it came out as the study says that it does: in agreement, or as a known mismatch. */
  expected: boolean;
}

/** Computes the rows of a study's paper check, one at a time. */
export function* checkRows(runnable: Runnable): Generator<CheckedRow> {
  const measured = new Map<string, Record<string, number>>();
  for (const table of runnable.study.paper?.tables ?? []) {
    for (const row of table.rows) {
      const key = JSON.stringify([row.example, row.set, row.seeds]);
      const metrics = measured.get(key) ?? measure(runnable, row);
      measured.set(key, metrics);
      const ours: number | undefined = metrics[row.metric];
      const agrees = Math.abs(ours - row.value) <= (row.atol ?? 0) + (row.rtol ?? 0) * Math.abs(row.value);
      yield { table, row, ours, agrees, expected: agrees === (row.mismatch === undefined) };
    }
  }
}

/** Relative where that has a meaning. */
export function describeDifference({ row: { value }, ours }: CheckedRow): string {
  if (ours === undefined) return 'no value';
  const relative = ours / value - 1;
  if (!Number.isFinite(relative)) return ours === 0 ? '0' : ours.toExponential(1);
  if (relative >= 1) return `× ${Number((ours / value).toPrecision(2))}`;
  if (Math.abs(relative) < 1e-6) return relative === 0 ? '0' : '< 0.0001%';
  return `${relative < 0 ? '−' : '+'}${Number(Math.abs(100 * relative).toPrecision(2))}%`;
}

export function describeVerdict({ row, agrees }: CheckedRow): string {
  return agrees ? 'Agrees' : `Differs. ${row.mismatch ?? 'This is not expected.'}`;
}

function tableFigure(table: PaperTable, index: number, checked: ReadonlyMap<PaperRow, CheckedRow>): TableFigure {
  const rows = table.rows.map((row): TableRow => {
    const result = checked.get(row);
    const opens = { example: row.example, apply: (row.set as TableRow['apply']) ?? {} };
    if (!result) return { ...opens, cells: [row.label, row.value, null, null, 'Computing…'] };
    const cells = [row.label, row.value, result.ours ?? null, describeDifference(result), describeVerdict(result)];
    return { ...opens, cells, tone: result.agrees ? 'good' : 'bad' };
  });
  const columns = ['Run', table.basis === 'published' ? 'Published' : 'Exact', 'Ours', 'Difference', 'Verdict'];
  return { kind: 'table', id: `check-${index + 1}`, title: table.title, caption: table.caption, columns, rows };
}

/** The tables of the paper check, filling in. */
export function* paperCheckFigures(runnable: Runnable): Generator<TableFigure[]> {
  const checked = new Map<PaperRow, CheckedRow>();
  const figures = (): TableFigure[] =>
    (runnable.study.paper?.tables ?? []).map((table, index) => tableFigure(table, index, checked));
  yield figures();
  for (const result of checkRows(runnable)) {
    checked.set(result.row, result);
    yield figures();
  }
}
