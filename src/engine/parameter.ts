export type Value = number | string;

/** Values by parameter name. */
export type Settings = Readonly<Record<string, Value>>;

/** What a definition's functions and a solver read: every parameter, and the id of the example. */
export type Current<V> = Readonly<V> & { readonly example: string };

/** A constant, or a function of the other parameters. */
export type Dependent<T, V> = T | ((values: Current<V>) => T);

/** The sections of the control panel, in order. */
export const GROUPS = ['model', 'method', 'data', 'regularisation', 'probe', 'grid', 'problem'] as const;
export type Group = (typeof GROUPS)[number];

interface ParameterBase<V> {
  /** A plain name, such as "Time order". */
  label: string;
  /** TeX. */
  symbol?: Dependent<string, V>;
  /** One line. */
  help: Dependent<string, V>;
  group: Group;
  /** Open at first sight, as at most six of an example's controls are. The rest are folded. */
  open?: boolean;
  /** The examples that it belongs to. In the others it is hidden and keeps its default. */
  examples?: readonly string[];
  /** Hides the control while it has no effect. */
  shown?: (values: Current<V>) => boolean;
}

/** `min` and `max` are inclusive, `above` and `below` exclusive. Every number must be finite. */
export interface Limits {
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  /** Rounding that is forgiven beyond `min` and `max`. */
  slack?: number;
}

export interface Slider {
  min: number;
  max: number;
  scale?: 'log';
  /** For a linear slider; a round step is chosen when absent. */
  step?: number;
  /** Gives a logarithmic slider one more stop, at zero. */
  zero?: boolean;
}

export interface NumberParameter<V> extends ParameterBase<V> {
  kind: 'number';
  default: Dependent<number, V>;
  /** Absent for a value that is only typed. */
  slider?: Dependent<Slider, V>;
  limits: Dependent<Limits, V>;
  whole?: Dependent<boolean, V>;
  /** A stronger demand than `whole`, which the slider keeps to. */
  only?: 'even' | 'powerOfTwo';
  /** Moves a value outside the limits onto them, and does not refuse it. */
  clamp?: boolean;
  /** A seed: the control offers another draw. */
  dice?: boolean;
  /** While `when` holds, the solver chooses the value and reports it as `metric`. Moving the control applies `takeOver`. */
  automatic?: { when: (values: Current<V>) => boolean; metric: string; takeOver: Settings };
}

export interface Option<V, Id extends string = string> {
  id: Id;
  label: string;
  /** When it is on offer. */
  when?: (values: Current<V>) => boolean;
}

export interface ChoiceParameter<V, Id extends string = string> extends ParameterBase<V> {
  kind: 'choice';
  default: Dependent<Id, V>;
  options: readonly Option<V, Id>[];
  /** Parameters that return to their defaults when the reader picks another option. */
  resets?: readonly string[];
}

export interface FormulaParameter<V> extends ParameterBase<V> {
  kind: 'formula';
  default: Dependent<string, V>;
  /** In the order that the compiled formula takes them. */
  variables: readonly string[];
  /** The numeric parameters that it may name; all of them when absent. */
  constants?: readonly string[];
  complex?: Dependent<boolean, V>;
  /** May be empty. */
  optional?: boolean;
}

/** The text of a table of measurements; empty for none. */
export interface TableParameter<V> extends ParameterBase<V> {
  kind: 'table';
  default: '';
  /** The coordinates, then the measured value. */
  columns: readonly string[];
}

export type Parameter<V = Settings> = NumberParameter<V> | ChoiceParameter<V> | FormulaParameter<V> | TableParameter<V>;

/** One declaration for each of a study's values, in the order of the controls. */
export type ParameterSet<V> = {
  readonly [Name in keyof V]: [V[Name]] extends [number]
    ? NumberParameter<V>
    : string extends V[Name]
      ? FormulaParameter<V> | TableParameter<V>
      : ChoiceParameter<V, V[Name] & string>;
};

export function evaluate<T, V>(dependent: Dependent<T, V>, values: Current<V>): T {
  return typeof dependent === 'function' ? (dependent as (values: Current<V>) => T)(values) : dependent;
}
