import { difference } from '../../numerics/vector';
import { isStepwise } from '../../regularisation/names';
import { rangesOf } from '../../regularisation/ranges';
import { normOf } from '../../regularisation/singular-system';
import type { CurvesFigure, Figure, Guide, Series, TableFigure } from '../figure';
import { criterionFigures } from './criterion-figures';
import type { Inversion } from './inversion';
import { marks, pickable, regAxis, type Verdict } from './marks';
import { regName } from './rule-parameters';

/** How far the curves reach beyond the range that the heuristic rules search, as a ratio. */
const OVERHANG = 100;
const DEPTH_BELOW_NOISE = 300;
const DEPTH_WITHOUT_NOISE = 1e12;

interface Bench extends Inversion {
  verdicts: readonly Verdict[];
  /** The parameters that are drawn. */
  regs: readonly number[];
}

/** It does not depend on the current parameter, so the axes hold still while that is dragged. */
function drawnRange({ path }: Inversion, verdicts: readonly Verdict[]): number[] {
  const { core, whole } = rangesOf(path);
  const chosen = verdicts.filter(({ id, warning }) => id !== 'best' && !warning).map(({ reg }) => reg);
  const low = Math.min(core[0] / OVERHANG, ...chosen);
  const high = Math.max(core[core.length - 1] * OVERHANG, ...chosen);
  return whole.filter((reg) => reg >= low && reg <= high);
}

/** What errors are divided by: the norm of the truth, unless that is zero. */
function errorUnit({ path: { truth } }: Inversion): { unit: number; label: string } {
  const size = truth ? normOf(truth) : 0;
  return size > 0 ? { unit: size, label: 'Relative error' } : { unit: 1, label: 'Error' };
}

/** The error, and with simulated data its two parts: that of the clean data under the same filter, and the rest. */
function errorCurves(bench: Bench, unit: number): Series[] {
  const { path, regs, problem, pathFor } = bench;
  const total = pickable(
    { label: 'Error', role: 'error', width: 'thick' },
    regs,
    regs.map((reg) => path.error(reg) / unit),
  );
  if (!problem.data.clean) return [total];
  const clean = pathFor({ noisy: problem.data.clean, delta: 0 }).data.coefficients;
  const noise = difference(path.data.coefficients, clean);
  const zero = { coefficients: new Float64Array(clean.length) };
  const parts = regs.map((reg) => [path.error(reg, clean) / unit, path.error(reg, noise, zero) / unit]);
  const part = (label: string, dash: Series['dash'], index: number): Series =>
    pickable(
      { label, role: 'error', width: 'thin', dash },
      regs,
      parts.map((pair) => pair[index]),
    );
  return [total, part('Bias', 'dash', 0), part('Propagated noise', 'dot', 1)];
}

/** Keeps the valley in view, however far the noise rises or either part falls. */
function valleyRange({ y }: Series): [number, number] | undefined {
  const shown = y.filter((error) => error > 0);
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  return low < high ? [low / 10, 2 * Math.min(high, Math.max(50, 100 * low))] : undefined;
}

function errorFigure(bench: Bench): CurvesFigure {
  const { path, verdicts } = bench;
  const { unit, label } = errorUnit(bench);
  const curves = errorCurves(bench, unit);
  return {
    kind: 'curves',
    id: 'error-curve',
    title: 'Error against the parameter',
    caption: 'Too much regularisation leaves bias, and too little lets noise through. Click the curve to choose.',
    x: regAxis(path.method),
    y: { label, scale: 'log', range: valleyRange(curves[0]) },
    series: [...curves, ...marks(verdicts, bench.reg, (reg) => [reg, path.error(reg) / unit])],
    pick: 'reg',
  };
}

function targetLine({ settings, problem: { data } }: Bench, axis: Guide['axis']): Guide[] {
  return data.delta > 0 ? [{ axis, at: settings.tau * data.delta, label: 'τδ' }] : [];
}

/** An iteration drives the residual to rounding level and beyond, which would squash all that matters into a corner. */
function residualRange({ problem: { data } }: Bench, residuals: Float64Array): [number, number] | undefined {
  const largest = Math.max(...residuals);
  const floor = data.delta > 0 ? Math.min(data.delta, largest) / DEPTH_BELOW_NOISE : largest / DEPTH_WITHOUT_NOISE;
  return Math.min(...residuals) < floor ? [floor, 2 * largest] : undefined;
}

function residualFigures(bench: Bench): [CurvesFigure, CurvesFigure] {
  const { path, regs, verdicts } = bench;
  const corner = (reg: number): [number, number] => [path.residual(reg), path.size(reg)];
  const points = regs.map(corner);
  const draw = isStepwise(path.method) ? 'both' : 'line';
  const style = { role: 'guide', dash: 'solid', width: 'thick', draw, unlisted: true } as const;
  const residuals = pickable(
    { label: 'Residual', ...style },
    regs,
    points.map(([residual]) => residual),
  );
  const lCurve = {
    ...pickable(
      { label: 'L-curve', ...style },
      regs,
      points.map(([, size]) => size),
    ),
    x: residuals.y.slice(),
  };
  const range = residualRange(bench, residuals.y);
  return [
    {
      kind: 'curves',
      id: 'residual-curve',
      title: 'Residual against the parameter',
      caption: 'The discrepancy principle stops where the residual meets τδ: a closer fit would be a fit to the noise.',
      x: regAxis(path.method),
      y: { label: 'Residual', scale: 'log', range },
      series: [residuals, ...marks(verdicts, bench.reg, (reg) => [reg, path.residual(reg)])],
      guides: targetLine(bench, 'y'),
      pick: 'reg',
    },
    {
      kind: 'curves',
      id: 'l-curve',
      title: 'L-curve',
      caption: 'Past the corner, a slightly better fit costs a much larger solution. Click the curve to choose.',
      x: { label: 'Residual', scale: 'log', range },
      y: { label: path.method === 'generalizedTikhonov' ? 'Penalised norm' : 'Norm of the solution', scale: 'log' },
      series: [lCurve, ...marks(verdicts, bench.reg, corner)],
      guides: targetLine(bench, 'x'),
      pick: 'reg',
    },
  ];
}

function rulesTable(bench: Bench): TableFigure {
  const { path, verdicts, settings } = bench;
  const { unit, label } = errorUnit(bench);
  const best = verdicts.find(({ id }) => id === 'best');
  const least = best ? path.error(best.reg) : 0;
  const errors = (reg: number): (number | null)[] =>
    path.truth ? [path.error(reg) / unit, least > 0 ? path.error(reg) / least : null] : [];
  const byHand: Verdict[] =
    settings.rule === 'manual' ? [{ id: 'manual', label: 'By hand', colour: 0, reg: bench.reg }] : [];
  return {
    kind: 'table',
    id: 'rules',
    title: 'Rules side by side',
    caption: 'What each rule chooses for these data. Click a row to adopt it, or to read why it fails.',
    digits: 3,
    columns: ['Rule', regName(path.method).label, 'Residual', ...(path.truth ? [label, 'Ratio to best'] : []), 'Note'],
    rows: [...verdicts, ...byHand].map(({ id, label: name, colour, reg, warning }) => ({
      cells: [name, reg, path.residual(reg), ...errors(reg), warning ? 'Fails' : null],
      apply: { rule: id },
      colour: id === 'manual' ? undefined : colour,
      tone: id === settings.rule ? 'current' : warning ? 'bad' : undefined,
    })),
  };
}

/** The views on which all the rules are compared, and the function behind each heuristic one. */
export function choiceFigures(
  inversion: Inversion,
): Record<'residual' | 'lCurve' | 'rules', Figure> & { error?: Figure; criteria: Figure[] } {
  const { path, contenders, choose } = inversion;
  const verdicts = contenders.map((rule) => ({ ...rule, ...choose(path, rule.id) }));
  const bench = { ...inversion, verdicts, regs: drawnRange(inversion, verdicts) };
  const [residual, lCurve] = residualFigures(bench);
  return {
    error: path.truth && errorFigure(bench),
    residual,
    lCurve,
    rules: rulesTable(bench),
    criteria: criterionFigures(inversion, verdicts),
  };
}
