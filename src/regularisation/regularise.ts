import type { Method, Rule } from './names';
import { Path } from './path';
import { choose, type Choice, type ResidualRule, type RuleSettings } from './rules';
import type { Expansion, Observation, SingularSystem } from './singular-system';

export interface Request extends RuleSettings {
  method: Method;
  rule: Rule | ResidualRule;
  /** For `best`. */
  truth?: Expansion;
}

export interface Regularised extends Choice {
  /** The solution in the basis v_n. */
  coefficients: Float64Array;
  residual: number;
}

/**
 * One method under one rule, and no more: the discrepancy principle costs a few dozen passes over the modes, so a
 * nonlinear solver can call this in every sweep.
 */
export function regularise(system: SingularSystem, data: Observation, request: Request): Regularised {
  const path = new Path(system, request.method, data, request.truth);
  const choice = choose(path, request.rule, request);
  return { ...choice, coefficients: path.solution(choice.reg), residual: path.residual(choice.reg) };
}
