import { difference, largestModulus, weightedNorm } from '../../numerics/vector';
import { expand, observationOf, type Basis } from '../../regularisation/basis';
import type { Method, Rule } from '../../regularisation/names';
import { Path } from '../../regularisation/path';
import { choose, type Choice, type ResidualRule } from '../../regularisation/rules';
import { NEGLIGIBLE, type SingularSystem } from '../../regularisation/singular-system';
import type { Current } from '../parameter';
import type { Context } from '../solver';
import { drawNoise, type Data, type Draw } from './data';
import { requireSquarable } from './magnitude';
import type { Profile } from './profiles';
import { ruleColour } from './rule-colours';
import { rulesOf, type Menu, type RuleValues } from './rule-parameters';

/** All that a linear study supplies. */
export interface LinearProblem {
  system: SingularSystem;
  /** The vectors v_n. Errors are measured at the nodes, in this basis's norm. */
  right: Basis;
  /** The vectors u_n, if they differ from v_n. */
  left?: Basis;
  unknown: Profile;
  data: Data;
  /** The part of the data that known inputs produce, at the nodes. It is taken off before inverting. */
  known?: Float64Array;
  /** Keeps in every residual the norm r₀ of the data outside the span of u_n. */
  keepOutside?: boolean;
  /** The shared method that one of the study's own methods amounts to, on this system. */
  method?: Method;
  /** The a priori parameter, given δ. */
  apriori?: (delta: number) => number;
  /** The study's own rules, by id. */
  rules?: Readonly<Record<string, ResidualRule>>;
  /** The exponent in the proven bound error ≤ C δ^rate. */
  rate?: number;
}

/** A rule on offer. Its colour is the same in every figure of a study. */
export interface Contender {
  id: string;
  label: string;
  colour: number;
}

/** A linear problem, solved with the current method and rule, and ready to be solved with any other. */
export interface Inversion {
  problem: LinearProblem;
  settings: RuleValues<string, string>;
  left: Basis;
  /** The rules that apply, without `manual`. */
  contenders: readonly Contender[];
  path: Path;
  reg: number;
  /** The solution in the basis v_n. */
  coefficients: Float64Array;
  /** The solution at the nodes. */
  reconstruction: Float64Array;
  /** The data that it implies, at their nodes. */
  fit(): Float64Array;
  residual: number;
  pathFor(draw: Draw): Path;
  choose(path: Path, rule: string): Choice;
}

function contendersOf<V extends RuleValues<string, string>>(menu: Menu<V>, values: Current<V>): Contender[] {
  const own = menu.rules?.map(({ id }): string => id) ?? [];
  return rulesOf(menu)
    .filter(({ id, when }) => id !== 'manual' && when?.(values))
    .map(({ id, label }) => ({ id, label, colour: ruleColour(id, own) }));
}

/** `known` plus the values with these coefficients in the basis u_n. */
export function dataFrom({ known, left, right }: LinearProblem, coefficients: Float64Array): Float64Array {
  const values = (left ?? right).synthesise(coefficients);
  return known ? values.map((value, i) => value + known[i]) : values;
}

function checkSizes({ system, known, unknown }: LinearProblem, context: Context): void {
  requireSquarable('the singular values', system.multipliers);
  if (known) requireSquarable('the data that the known inputs produce', known);
  if (unknown.truth) requireSquarable(`the values of the true ${unknown.name}`, unknown.truth);
  if (largestModulus(system.multipliers) <= NEGLIGIBLE) {
    context.warn('Every singular value is zero to working precision: the data say nothing about the unknown.');
  }
}

export function invert<V extends RuleValues<string, string>>(
  values: Current<V>,
  context: Context,
  menu: Menu<V>,
  problem: LinearProblem,
): Inversion {
  const { system, right, left = right, known, unknown, data } = problem;
  checkSizes(problem, context);
  const method = problem.method ?? (values.method as Method);
  const truth = unknown.truth && expand(right, unknown.truth);
  const pathFor = ({ noisy, delta }: Draw): Path =>
    new Path(
      system,
      method,
      observationOf(left, known ? difference(noisy, known) : noisy, delta, problem.keepOutside),
      truth,
    );
  const chooseOn = (path: Path, rule: string): Choice =>
    choose(path, problem.rules?.[rule] ?? (rule as Rule), {
      reg: values.reg,
      tau: values.tau,
      apriori: problem.apriori,
    });

  const path = pathFor(data);
  const { reg, warning } = chooseOn(path, values.rule);
  if (warning) context.warn(warning);
  const coefficients = path.solution(reg);
  return {
    problem,
    settings: values,
    left,
    contenders: contendersOf(menu, values),
    path,
    reg,
    coefficients,
    reconstruction: right.synthesise(coefficients),
    fit: () =>
      dataFrom(
        problem,
        path.filterAt(reg).factors.map((factor, n) => factor * path.data.coefficients[n]),
      ),
    residual: path.residual(reg),
    pathFor,
    choose: chooseOn,
  };
}

/** What the current method and rule recover from the same clean data, with noise of another level. */
export function recoverAtNoise(
  { problem: { data, right }, settings, pathFor, choose }: Inversion,
  level: number,
  seed: number,
): Float64Array {
  const path = pathFor(drawNoise(data.source, data.clean ?? data.noisy, level, seed));
  return right.synthesise(path.solution(choose(path, settings.rule).reg));
}

/** Puts in other coefficients, such as those of an inexact solver at the same weight. */
export function withCoefficients(inversion: Inversion, coefficients: Float64Array): Inversion {
  const { problem, path } = inversion;
  const { multipliers } = problem.system.later ?? problem.system;
  const image = coefficients.map((value, n) => value * multipliers[n]);
  const misfit = weightedNorm(difference(image, path.data.coefficients), Float64Array.from(path.spectrum.active));
  return {
    ...inversion,
    coefficients,
    reconstruction: problem.right.synthesise(coefficients),
    fit: () => dataFrom(problem, image),
    residual: Math.hypot(misfit, path.data.outside ?? 0),
  };
}

/** The `bound` that was typed, or else √(Σ w_n f_n²) of the truth: the E of an a priori rule. */
export function aprioriBound(
  bound: number,
  right: Basis,
  truth: Float64Array | undefined,
  weights: Float64Array,
): number {
  return bound > 0 || !truth ? bound : weightedNorm(right.analyse(truth), weights);
}
