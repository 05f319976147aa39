import { isCount, METHODS, MOST_ITERATIONS, RULES, type Method, type Rule } from '../../regularisation/names';
import {
  evaluate,
  type ChoiceParameter,
  type Current,
  type Dependent,
  type NumberParameter,
  type Option,
  type Slider,
} from '../parameter';

/** The values that say how to regularise. `M` and `R` are a study's own further methods and rules. */
export interface RuleValues<M extends string = never, R extends string = never> {
  method: Method | M;
  rule: Rule | R;
  reg: number;
  tau: number;
  band: 'off' | 'on';
}

type AnyRuleValues = RuleValues<string, string>;

/** Which methods and rules a study offers, and when. Its solver passes the same menu on, so that the two agree. */
export interface Menu<V extends AnyRuleValues> {
  /** The paper's method. */
  method: V['method'];
  /** The paper's rule, which is the default wherever it applies; `discrepancy` elsewhere, and when absent. */
  rule?: V['rule'];
  hasTruth: (values: Current<V>) => boolean;
  /** The methods that the a priori formula is stated for. It is offered given a truth, or a positive `bound`. */
  apriori?: readonly V['method'][];
  /** Further methods, which all take a weight. */
  methods?: readonly Option<V, V['method']>[];
  /** Further rules, which all set a target for the residual. */
  rules?: readonly Option<V, V['rule']>[];
  /** Withdraws a method or a rule, by its id, where it has no meaning. */
  offers?: (id: string, values: Current<V>) => boolean;
}

interface Control {
  slider: Slider;
  default: number;
}

interface RuleOptions<V> {
  /** The control of `reg` for every method that takes a weight. */
  weight: Control;
  /** Refuses a weight of 0. */
  positiveWeight?: boolean;
  /** The largest cut-off. */
  modes: Dependent<number, V>;
  /** Replace parts of the usual controls of `reg`. */
  controls?: { [Name in Method]?: Dependent<Partial<Control>, V> };
  tau?: Partial<NumberParameter<V>>;
}

interface RuleParameters<V extends AnyRuleValues> {
  method: ChoiceParameter<V, V['method']>;
  rule: ChoiceParameter<V, V['rule']>;
  reg: NumberParameter<V>;
  tau: NumberParameter<V>;
  band: ChoiceParameter<V, 'off' | 'on'>;
}

const GROUP = 'regularisation';

/** Quasi-boundary compares its weight with σ and not σ², so its slider reaches up to where that can matter. */
const QUASI_BOUNDARY_TOP = 1;

/** What `reg` is under a method. */
export function regName(method: string): { label: string; symbol: string } {
  if (!isCount(method)) return { label: 'Weight', symbol: 'μ' };
  return { label: method === 'truncation' ? 'Cut-off' : 'Iterations', symbol: 'k' };
}

function optionsOf<V>(labels: Readonly<Record<string, string>>): Option<V>[] {
  return Object.entries(labels).map(([id, label]) => ({ id, label }));
}

function ruleOptions<V extends AnyRuleValues>(menu: Menu<V>): Option<V>[] {
  const needs: Partial<Record<string, (values: Current<V>) => boolean>> = {
    best: menu.hasTruth,
    apriori: (values) =>
      Boolean(menu.apriori?.includes(values.method)) &&
      (menu.hasTruth(values) || ('bound' in values && Number(values.bound) > 0)),
  };
  const shared = optionsOf<V>(RULES).filter(({ id }) => id !== 'apriori' || menu.apriori);
  return [...shared.map((option) => ({ ...option, when: needs[option.id] })), ...(menu.rules ?? [])];
}

function restricted<V extends AnyRuleValues>(menu: Menu<V>, options: readonly Option<V>[]): Option<V>[] {
  return options.map(({ id, label, when }) => ({
    id,
    label,
    when: (values) => (when?.(values) ?? true) && (menu.offers?.(id, values) ?? true),
  }));
}

/** Every rule of the study, in a fixed order, each with its test of whether it applies. */
export function rulesOf<V extends AnyRuleValues>(menu: Menu<V>): Option<V>[] {
  return restricted(menu, ruleOptions(menu));
}

function regControl<V extends AnyRuleValues>(options: RuleOptions<V>, values: Current<V>): Control {
  const { weight } = options;
  const modes = evaluate(options.modes, values);
  const usual: Partial<Record<string, Control>> = {
    quasiBoundary: { ...weight, slider: { ...weight.slider, max: Math.max(weight.slider.max, QUASI_BOUNDARY_TOP) } },
    landweber: { slider: { min: 1, max: 1e8, scale: 'log' }, default: 1000 },
    truncation: { slider: { min: 0, max: modes }, default: Math.min(10, modes) },
    cg: { slider: { min: 0, max: Math.max(modes, 20) }, default: 10 },
  };
  return {
    ...(usual[values.method] ?? weight),
    ...evaluate(options.controls?.[values.method as Method] ?? {}, values),
  };
}

/** `reg`, which a rule sets until the reader moves it. A study without the shared methods gives its own ranges. */
export const REG_BASE = {
  kind: 'number',
  group: GROUP,
  label: 'Regularisation',
  open: true,
  automatic: {
    when: ({ rule }: { rule: string }): boolean => rule !== 'manual',
    metric: 'regParam',
    takeOver: { rule: 'manual' },
  },
} as const;

/** `rule`, in a study whose only rule is its a priori formula, which `help` states. */
export function aprioriRuleParameter<V>(spec: {
  help: string;
  open?: boolean;
}): ChoiceParameter<V, 'apriori' | 'manual'> {
  const options = (['manual', 'apriori'] as const).map((id) => ({ id, label: RULES[id] }));
  return { kind: 'choice', group: GROUP, label: 'Rule', default: 'apriori', options, ...spec };
}

/** `method`, `rule` and `reg` are open, and with `noise` they leave room for two more. */
export function ruleParameters<V extends AnyRuleValues>(menu: Menu<V>, options: RuleOptions<V>): RuleParameters<V> {
  const rules = rulesOf(menu);
  return {
    method: {
      kind: 'choice',
      group: GROUP,
      label: 'Method',
      help: 'How the barely visible modes are damped.',
      default: menu.method,
      options: restricted(menu, [...optionsOf<V>(METHODS), ...(menu.methods ?? [])]),
      resets: ['reg'],
      open: true,
    },
    rule: {
      kind: 'choice',
      group: GROUP,
      label: 'Rule',
      help: 'How the amount of regularisation is chosen.',
      default: (values) => rules.find(({ id, when }) => id === menu.rule && when?.(values))?.id ?? 'discrepancy',
      options: rules,
      open: true,
    },
    reg: {
      ...REG_BASE,
      symbol: ({ method }) => (isCount(method) ? 'k' : String.raw`\mu`),
      help: ({ method }) =>
        isCount(method)
          ? `${method === 'truncation' ? 'Modes' : 'Steps'}: too few blur; too many let noise in.`
          : 'A large weight blurs; a small one lets noise in.',
      default: (values) => regControl(options, values).default,
      slider: (values) => regControl(options, values).slider,
      limits: ({ method }) =>
        options.positiveWeight && !isCount(method) ? { above: 0 } : { min: 0, max: MOST_ITERATIONS },
      whole: ({ method }) => isCount(method),
    },
    tau: {
      kind: 'number',
      group: GROUP,
      label: 'Discrepancy factor',
      symbol: String.raw`\tau`,
      help: 'The discrepancy rule stops at residual τδ.',
      default: 1.1,
      slider: { min: 1, max: 3, step: 0.01 },
      limits: { min: 1, max: 10 },
      ...options.tau,
    },
    band: {
      kind: 'choice',
      group: GROUP,
      label: 'Noise band',
      help: 'Holds 90% of the results of fresh draws.',
      default: 'off',
      options: [
        { id: 'off', label: 'Hidden' },
        { id: 'on', label: 'Shown' },
      ],
    },
  };
}
