import { InputError } from '../engine/input-error';
import { unknownName } from '../engine/unknown-name';
import { isCount, METHODS, MOST_ITERATIONS, RULES, type Method, type Rule } from '../regularisation/names';
import { checkKeys, refusal } from './checks';

export interface RegularisationOptions {
  /** `tikhonov` when absent. */
  method?: Method;
  /** When absent: `manual` if `reg` is given, else `apriori` if that is, else `discrepancy` if `delta` is, else `gcv`. */
  rule?: Rule;
  /** For `manual`: a weight, or for `truncation`, `landweber` and `cg` a count. */
  reg?: number;
  /** δ, the Euclidean norm of the noise in the data, for `discrepancy` and `apriori`. */
  delta?: number;
  /** `discrepancy` asks for a residual of τδ; 1.1 when absent. */
  tau?: number;
  /** For `apriori`: the parameter as a function of δ. */
  apriori?: (delta: number) => number;
  /** For `best`: the true solution. */
  truth?: ArrayLike<number>;
  /** For `generalizedTikhonov`: a positive penalty weight for each singular value. */
  weights?: ArrayLike<number>;
}

type Key = keyof RegularisationOptions;

const KEYS: readonly Key[] = ['method', 'rule', 'reg', 'delta', 'tau', 'apriori', 'truth', 'weights'];

const DELTA = 'δ, the Euclidean norm of the noise in the data; gcv, lcurve, quasiOptimality and ncp do without it';

const NEEDS: Partial<Record<Method | Rule, Partial<Record<Key, string>>>> = {
  generalizedTikhonov: { weights: 'a penalty weight for each singular value' },
  manual: { reg: 'the regularisation parameter' },
  apriori: { apriori: 'the parameter as a function of δ', delta: DELTA },
  discrepancy: { delta: DELTA },
  best: { truth: 'the true solution' },
};

function usualRule({ reg, apriori, delta }: RegularisationOptions): Rule {
  if (reg !== undefined) return 'manual';
  if (apriori !== undefined) return 'apriori';
  return delta === undefined ? 'gcv' : 'discrepancy';
}

function checkChoice(name: 'method' | 'rule', id: string, choices: object, options: RegularisationOptions): void {
  if (!Object.hasOwn(choices, id)) throw new InputError(unknownName(name, String(id), Object.keys(choices)), name);
  for (const [key, meaning] of Object.entries(NEEDS[id as Method | Rule] ?? {})) {
    if (options[key as Key] === undefined) throw new InputError(`the ${name} ${id} needs ${key}: ${meaning}`, key);
  }
}

function notNegative(name: string, value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw refusal(name, 'a finite number, 0 or more', value);
}

function checkNumbers(method: Method, { reg = 0, delta = 0, tau = 1 }: RegularisationOptions): void {
  notNegative('reg', reg);
  notNegative('delta', delta);
  if (!(Number.isFinite(tau) && tau > 0)) throw refusal('tau', 'a finite number above 0', tau);
  if (isCount(method) && !(Number.isInteger(reg) && reg <= MOST_ITERATIONS))
    throw refusal('reg', `a whole number up to ${MOST_ITERATIONS.toExponential()} for ${method}`, reg);
}

/** The options with their method and rule filled in. The arrays are left to the caller, who knows their lengths. */
export function settleOptions(options: RegularisationOptions): RegularisationOptions & { method: Method; rule: Rule } {
  checkKeys('options', options, KEYS);
  const { method = 'tikhonov', rule = usualRule(options), apriori } = options;
  checkChoice('method', method, METHODS, options);
  checkChoice('rule', rule, RULES, options);
  checkNumbers(method, options);
  if (apriori !== undefined && typeof apriori !== 'function') throw refusal('apriori', 'a function of δ', apriori);
  return { ...options, method, rule, apriori: apriori && ((delta) => notNegative('apriori(delta)', apriori(delta))) };
}
