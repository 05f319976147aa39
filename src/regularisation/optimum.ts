import { minimise } from '../numerics/roots';
import { CLEAR_CORNER, colouredness, crossValidation, curvatures, quasiOptimality, weightCurvature } from './criteria';
import { isCount, isStepwise } from './names';
import type { Path } from './path';
import { rangesOf } from './ranges';

/** The rules that optimise a function of the parameter. */
export type Criterion = 'gcv' | 'lcurve' | 'quasiOptimality' | 'ncp' | 'best';

/** A criterion at ascending parameters; NaN where it has no value. */
interface Scan {
  regs: readonly number[];
  values: readonly number[];
}

interface Optimum {
  reg: number;
  /** NaN if the criterion has no value anywhere. */
  value: number;
  /** Whether the criterion was still improving where the search had to end. */
  atEnd: boolean;
}

const AT: Record<Criterion, (path: Path, reg: number) => number> = {
  gcv: crossValidation,
  lcurve: weightCurvature,
  quasiOptimality,
  ncp: colouredness,
  best: (path, reg) => path.error(reg),
};

/** A periodogram costs a transform, so its scan keeps only parameters this far apart in ratio. */
const PERIODOGRAM_SPACING = { sampled: 2.5, stepwise: 1.15 };
/** Dips of the scan this near the lowest are refined too, as one may hide the global minimum between its points. */
const RIVAL_MARGIN = 0.05;
const MOST_RIVALS = 3;
/** In the logarithm of the parameter. */
const TOLERANCE = { best: 1e-6, ncp: 5e-2, other: 1e-3 };

function thinned(regs: readonly number[], ratio: number): number[] {
  const kept = [regs[0]];
  for (let i = 1; i < regs.length; i++) {
    if (regs[i] >= ratio * kept[kept.length - 1] || i === regs.length - 1) kept.push(regs[i]);
  }
  return kept;
}

export function scan(path: Path, criterion: Criterion): Scan {
  return path.once(criterion, () => {
    const { core, whole } = rangesOf(path);
    if (criterion === 'lcurve') return { regs: core, values: curvatures(path, core) };
    const spacing = PERIODOGRAM_SPACING[isStepwise(path.method) ? 'stepwise' : 'sampled'];
    const regs = criterion === 'best' ? whole : criterion === 'ncp' ? thinned(core, spacing) : core;
    return { regs, values: regs.map((reg) => AT[criterion](path, reg)) };
  });
}

/** The indices of the scan's lowest dips, lowest first. */
function dips(costs: readonly number[]): number[] {
  const found = [...costs.keys()]
    .filter((i) => Number.isFinite(costs[i]) && !(costs[i - 1] <= costs[i]) && !(costs[i + 1] < costs[i]))
    .sort((i, j) => costs[i] - costs[j]);
  const lowest = costs[found[0]];
  return found.filter((i) => costs[i] - lowest <= RIVAL_MARGIN * Math.abs(lowest)).slice(0, MOST_RIVALS);
}

/** The parameters worth trying between two points of a scan. */
function between(path: Path, cost: (reg: number) => number, low: number, high: number, tolerance: number): number[] {
  const counting = isCount(path.method);
  if (counting && high - low <= 2) return [];
  if (isStepwise(path.method)) return Array.from({ length: high - low - 1 }, (_, i) => low + 1 + i);
  // Landweber's filter is smooth in its count, so the search need not keep to whole numbers until it ends.
  const reg = Math.exp(minimise((log) => cost(Math.exp(log)), Math.log(low || 1), Math.log(high), tolerance));
  return counting ? [Math.floor(reg), Math.min(high, Math.ceil(reg))] : [reg];
}

/** The global optimum: the scan's best points, refined between their neighbours. */
export function optimum(path: Path, criterion: Criterion): Optimum {
  const { regs, values } = scan(path, criterion);
  const sign = criterion === 'lcurve' ? -1 : 1;
  const cost = (reg: number): number => sign * AT[criterion](path, reg);
  const tolerance = TOLERANCE[criterion === 'best' || criterion === 'ncp' ? criterion : 'other'];
  const polygon = criterion === 'lcurve' && isCount(path.method);
  let found: Optimum = { reg: regs[isCount(path.method) ? 0 : regs.length - 1], value: NaN, atEnd: true };
  for (const i of dips(values.map((value) => sign * value))) {
    const atEnd = !Number.isFinite(values[i - 1] + values[i + 1]) && !(polygon && values[i] >= CLEAR_CORNER);
    let dip: Optimum = { reg: regs[i], value: values[i], atEnd };
    const [low, high] = [regs[i - 1] ?? regs[i], regs[i + 1] ?? regs[i]];
    for (const reg of polygon ? [] : between(path, cost, low, high, tolerance)) {
      const least = cost(reg);
      if (least < sign * dip.value) dip = { reg, value: sign * least, atEnd };
    }
    if (!(sign * found.value <= sign * dip.value)) found = dip;
  }
  return found;
}
