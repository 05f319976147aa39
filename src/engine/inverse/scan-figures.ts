import type { Axis, CurvesFigure, Figure, Guide, Series, TableFigure, TableRow } from '../figure';
import type { Contender } from './inversion';
import { marks, pickable } from './marks';

/** What one solve of a nonlinear problem gave. */
export interface Trial {
  reg: number;
  residual: number;
  /** The norm that the method keeps small. */
  size: number;
  /** Relative; absent without a truth. */
  error?: number;
}

export interface ScanView {
  axis: Axis;
  sizeLabel: string;
  hasTruth: boolean;
  /** The rule in use, and what it gave unless it failed. */
  rule: string;
  current?: Trial;
  /** A residual to draw a line at, such as τδ. */
  target?: { at: number; label: string };
}

interface RuleTrial extends Contender {
  trial?: Trial;
}

type Measure = keyof Trial;

function rulesTable(view: ScanView, trials: readonly (Trial | undefined)[], rules: readonly RuleTrial[]): TableFigure {
  const [best] = trials
    .flatMap((trial) => (trial?.error === undefined ? [] : [{ ...trial, error: trial.error }]))
    .sort((a, b) => a.error - b.error);
  const cells = (label: string, trial?: Trial): TableRow['cells'] =>
    [label, trial?.reg, view.hasTruth ? trial?.error : trial?.residual].map((cell) => cell ?? null);
  const rows = rules.map(({ id, label, colour, trial }): TableRow => ({
    cells: cells(label, trial),
    apply: { rule: id },
    colour,
    tone: id === view.rule ? 'current' : undefined,
  }));
  if (best) rows.push({ cells: cells('Best tried', best), apply: { rule: 'manual', reg: best.reg } });
  if (view.rule === 'manual') rows.push({ cells: cells('By hand', view.current), tone: 'current' });
  return {
    kind: 'table',
    id: 'rules',
    title: 'Rules side by side',
    caption: `Click a row to adopt its choice. A blank one failed.${best ? ' The best is known only from the truth.' : ''}`,
    columns: ['Rule', view.axis.label, view.hasTruth ? 'Error' : 'Residual'],
    rows,
  };
}

/** `trials` holds the outcome at each of `regs`, where there is one. The first two figures stand beside the reconstruction. */
export function scanFigures(
  view: ScanView,
  regs: ArrayLike<number>,
  trials: readonly (Trial | undefined)[],
  rules: readonly RuleTrial[],
): Figure[] {
  const { axis, current, target } = view;
  const chosen = rules.flatMap(({ trial, ...rule }) => (trial ? [{ ...rule, ...trial }] : []));
  const marked = (reg: number): Trial | undefined => [...chosen, current].find((trial) => trial?.reg === reg);
  const column = (measure: Measure): Float64Array => Float64Array.from(trials, (trial) => trial?.[measure] ?? NaN);
  const plot = (x: Measure, y: Measure, label: string): Pick<CurvesFigure, 'kind' | 'series' | 'pick'> => {
    const role = y === 'error' ? 'error' : 'reference';
    const curve: Series = pickable({ label, role, dash: 'solid', draw: 'both', unlisted: true }, regs, column(y));
    const markers = marks(chosen, current?.reg ?? NaN, (reg) => [marked(reg)?.[x] ?? NaN, marked(reg)?.[y] ?? NaN]);
    return { kind: 'curves', pick: 'reg', series: [x === 'reg' ? curve : { ...curve, x: column(x) }, ...markers] };
  };
  const line = (along: Guide['axis']): Guide[] => (target && target.at > 0 ? [{ axis: along, ...target }] : []);
  const errorCurve: CurvesFigure = {
    ...plot('reg', 'error', 'Error'),
    id: 'error-curve',
    title: 'Error against the parameter',
    caption: 'Each point is a whole nonlinear solve, and a gap is one that failed. Click the curve to choose.',
    x: axis,
    y: { label: 'Relative error', scale: 'log' },
  };
  const residualCurve: CurvesFigure = {
    ...plot('reg', 'residual', 'Residual'),
    id: 'residual-curve',
    title: 'Residual against the parameter',
    caption: 'Less regularisation fits the data more closely, and in the end fits their noise.',
    x: axis,
    y: { label: 'Residual', scale: 'log' },
    guides: line('y'),
  };
  const lCurve: CurvesFigure = {
    ...plot('residual', 'size', 'L-curve'),
    id: 'l-curve',
    title: 'L-curve',
    caption: 'What a closer fit costs in size. A mild problem may show no corner. Click the curve to choose.',
    x: { label: 'Residual', scale: 'log' },
    y: { label: view.sizeLabel, scale: 'log' },
    guides: line('x'),
  };
  const table = rulesTable(view, trials, rules);
  return view.hasTruth ? [errorCurve, lCurve, table, residualCurve] : [residualCurve, lCurve, table];
}
