import { RULES } from '../../regularisation/names';
import type { Figure } from '../figure';
import type { Context, StageInput } from '../solver';
import { RULE_COLOURS } from './rule-colours';
import { scanFigures, type ScanView, type Trial } from './scan-figures';

/** The rules that a nonlinear study may offer. */
type ScanRule = 'apriori' | 'discrepancy';

/** What a nonlinear study supplies, for which every value of the parameter takes a solve of its own. */
interface Scan<R extends ScanRule> extends ScanView {
  regs: ArrayLike<number>;
  /** The rules that apply, without `manual`. */
  rules: readonly R[];
  /** Solves again, without warnings. A solve that fails gives nothing, and leaves a gap. */
  trial: (settings: { rule: R | 'manual'; reg?: number }) => Trial | undefined;
  /** All that `trial` reads, so that the curves stand while the parameter is dragged along them. */
  inputs: readonly StageInput[];
}

/** A solve that is made when first asked for. */
class Pending {
  done = false;
  private outcome: Trial | undefined;

  constructor(private readonly solve: () => Trial | undefined) {}

  result(): Trial | undefined {
    if (!this.done) this.outcome = this.solve();
    this.done = true;
    return this.outcome;
  }
}

/** Error and residual against the parameter, the L-curve and the rules, filling in solve by solve. Returns them whole. */
export function* scanParameter<R extends ScanRule>(context: Context, scan: Scan<R>): Generator<Figure[], Figure[]> {
  const { byRule, byHand } = context.stage('scan', scan.inputs, () => ({
    byRule: scan.rules.map((rule) => new Pending(() => scan.trial({ rule }))),
    byHand: Array.from(scan.regs, (reg) => new Pending(() => scan.trial({ rule: 'manual', reg }))),
  }));
  const soFar = (pending: Pending): Trial | undefined => (pending.done ? pending.result() : undefined);
  const figures = (): Figure[] =>
    scanFigures(
      scan,
      scan.regs,
      byHand.map(soFar),
      scan.rules.map((id, k) => ({ id, label: RULES[id], colour: RULE_COLOURS[id], trial: soFar(byRule[k]) })),
    );
  for (const pending of [...byRule, ...byHand].filter(({ done }) => !done)) {
    pending.result();
    yield figures();
  }
  const whole = figures();
  yield whole;
  return whole;
}
