import { MOST_ITERATIONS, isCount, type Rule } from './names';
import { optimum, type Criterion } from './optimum';
import type { Path } from './path';
import { rangesOf } from './ranges';
import { leastRegularising, meetResidual, mostRegularising } from './residual-target';

/** A variant of the discrepancy principle, with a target of its own for the residual. */
export interface ResidualRule {
  /** Not finite for a δ that the rule is not stated for. */
  target: (delta: number) => number;
}

export interface RuleSettings {
  /** The parameter for `manual`. */
  reg?: number;
  /** τ, for `discrepancy`. */
  tau?: number;
  /** The formula for `apriori`. A count is rounded down, and kept within the method's range. */
  apriori?: (delta: number) => number;
}

export interface Choice {
  reg: number;
  /** Says why the rule failed, and what was used in its place. */
  warning?: string;
}

const DEFAULT_TAU = 1.1;

/** An L-curve that turns by less than this, in radians for each factor of e along it, has no corner that one could see. */
const FAINTEST_CORNER = 0.1;

const SOUGHT: Record<Exclude<Criterion, 'best'>, string> = {
  gcv: 'The GCV function has no minimum',
  lcurve: 'The L-curve has no corner',
  quasiOptimality: 'The quasi-optimality function has no minimum',
  ncp: 'The residual’s distance from white noise has no minimum',
};

/** Three significant digits. */
function brief(value: number): string {
  const rounded = Number(value.toPrecision(3));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return plain ? String(rounded) : rounded.toExponential().replace('e+', 'e');
}

function withoutNoise(path: Path): Choice {
  const warning =
    'This rule needs δ, the norm of the noise in the data, and δ is 0, so the least regularisation is used. ' +
    'Add noise, state δ, or take a rule that does without it, such as GCV.';
  return { reg: leastRegularising(path), warning };
}

function byResidual(path: Path, { target }: ResidualRule): Choice {
  const { delta = 0 } = path.data;
  if (delta === 0) return withoutNoise(path);
  const goal = target(delta);
  const noise = `δ = ${brief(delta)}, the norm of the noise in the data`;
  const most = mostRegularising(path);
  if (!(goal > 0 && goal < Infinity)) {
    return { reg: most, warning: `This rule is not defined for ${noise}. The most regularisation is used.` };
  }
  const asked = `For ${noise}, the rule asks for a residual of ${brief(goal)}`;
  const largest = path.residual(most);
  if (goal >= largest) {
    const reason = `but even the most regularisation leaves only ${brief(largest)}: the data count as all noise`;
    return { reg: most, warning: `${asked}, ${reason}. Check that δ is an absolute norm, in the units of the data.` };
  }
  const reg = meetResidual(path, goal);
  if (reg !== undefined) return { reg };
  const least = leastRegularising(path);
  const reason = `but even the least regularisation, which is used, leaves ${brief(path.residual(least))}`;
  return { reg: least, warning: `${asked}, ${reason}. Either δ is too small or the model does not fit the data.` };
}

function byFormula(path: Path, formula: (delta: number) => number): Choice {
  const { delta = 0 } = path.data;
  if (delta === 0) return withoutNoise(path);
  const reg = formula(delta);
  if (!isCount(path.method)) {
    if (reg < Infinity) return { reg };
    return { reg: mostRegularising(path), warning: 'The a priori formula gives no finite weight, as its bound is 0.' };
  }
  // Null modes count towards a cut-off.
  const cap = path.method === 'truncation' ? Math.max(...path.spectrum.levels) : MOST_ITERATIONS;
  if (reg <= cap) return { reg: Math.floor(reg) };
  return {
    reg: cap,
    warning: `The a priori formula asks for more than the largest count, ${brief(cap)}, which is used.`,
  };
}

function byCriterion(path: Path, criterion: Criterion): Choice {
  const { reg, value, atEnd } = optimum(path, criterion);
  if (criterion === 'best' || !(atEnd || (criterion === 'lcurve' && value < FAINTEST_CORNER))) return { reg };
  const { core } = rangesOf(path);
  const range = `inside the range searched, ${brief(core[0])} to ${brief(core[core.length - 1])}`;
  const place = atEnd ? 'is only where the search ended' : 'is only where the curve comes nearest to having one';
  return { reg, warning: `${SOUGHT[criterion]} ${range}. The value used, ${brief(reg)}, ${place}: try another rule.` };
}

function required<T>(value: T | undefined, rule: Rule, what: string): T {
  if (value === undefined) throw new RangeError(`The rule ${rule} needs ${what}.`);
  return value;
}

/** The parameter that a rule chooses. Every search is bounded, and one that fails says so. */
export function choose(path: Path, rule: Rule | ResidualRule, settings: RuleSettings = {}): Choice {
  if (typeof rule !== 'string') return byResidual(path, rule);
  switch (rule) {
    case 'manual':
      return { reg: path.reached(required(settings.reg, rule, 'a parameter, reg')) };
    case 'apriori':
      return byFormula(path, required(settings.apriori, rule, 'a formula'));
    case 'discrepancy':
      return byResidual(path, { target: (delta) => (settings.tau ?? DEFAULT_TAU) * delta });
    case 'best':
      required(path.truth, rule, 'the true solution');
      return byCriterion(path, rule);
    default:
      return byCriterion(path, rule);
  }
}
