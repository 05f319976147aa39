import type { Current, Dependent, ParameterSet, Parameter, Settings } from './parameter';

export const CATEGORIES = {
  foundations: 'Foundations',
  forward: 'Forward problems',
  schrodinger: 'Schrödinger equations',
  inverse: 'Inverse problems',
} as const;
export type Category = keyof typeof CATEGORIES;

/** The example in which the reader states a problem. */
export const OWN_PROBLEM = 'custom';

/** An example, and the values that differ from its defaults. */
export interface Scene<V = Settings> {
  example: string;
  set?: Partial<V>;
}

export interface Example<V = Settings> {
  id: string;
  /** A name for people, such as "Tent-shaped source". */
  title: string;
  /** Replace the parameters' own defaults. */
  defaults?: { readonly [Name in keyof V]?: Dependent<V[Name], V> };
  /**
   * "Edit this example" carries every current value over to the own problem. An example whose data are code, not
   * formula parameters, gives the equal formulas here.
   */
  asOwnProblem?: (values: Current<V>) => Partial<V>;
}

export interface Metric {
  label: string;
  /** Its definition, in one line. */
  help: string;
  /** `verdict` shows 1 and 0 as yes and no. */
  format?: 'percent' | 'verdict';
  /** One of the few that stand by the figures. The rest are folded. */
  headline?: boolean;
}

export type Tab = 'explore' | 'parameter' | 'convergence' | 'sweep' | 'paper' | 'notes';

/** A "Try this" prompt: one click sets the scene. */
export interface Prompt<V = Settings> extends Scene<V> {
  /** A short imperative. */
  title: string;
  /** What to do next and what to look for. Rich text: TeX between dollar signs. */
  text: string;
  /** The control to draw attention to. */
  focus?: keyof V & string;
  tab?: Tab;
}

export interface Note {
  heading: string;
  /** Rich text: paragraphs, `- ` lists, `**bold**`, code between backticks, and TeX between `$` or `$$`. */
  text: string;
}

export interface Citation {
  /** Authors, title, journal and year. */
  text: string;
  doi?: string;
}

/** One way to refine a study: along the time steps, say. */
export interface RefinementAxis<V = Settings> {
  /** The parameter on the horizontal axis. */
  parameter: keyof V & string;
  /** The runs, coarse to fine. Each sets `parameter` and whatever is refined with it. */
  levels: (values: Current<V>) => readonly Partial<V>[];
  /** The expected p in error ~ parameter^(−p), `spectral` for exponential decay, or nothing where theory is silent. */
  order?: (values: Current<V>) => number | 'spectral' | undefined;
  /** Scenes where the theory applies and this error dominates. A test fits the order at each, within `tolerance`. */
  evidence?: readonly (Scene<V> & { tolerance?: number })[];
}

export interface Refinement<V = Settings> {
  axes: readonly RefinementAxis<V>[];
  /** The metric that measures the error. */
  error: string;
  /** Without an exact solution, the metrics whose distance from the finest run stands in for the error. */
  probes: readonly string[];
  /** A choice whose options are overlaid, such as `method`. */
  overlay?: keyof V & string;
}

/** One number to check: printed in the paper, or known in closed form. */
export interface PaperRow<V = Settings> extends Scene<V> {
  label: string;
  metric: string;
  /** The printed or exact value. */
  value: number;
  /** The two agree when |ours − value| ≤ atol + rtol·|value|. */
  rtol?: number;
  atol?: number;
  /** Takes the median over seeds 1 to n. */
  seeds?: number;
  /** Given for a row that is known not to agree: the reason, or that none is known. */
  mismatch?: string;
}

export interface PaperTable<V = Settings> {
  title: string;
  basis: 'published' | 'exact';
  /** One sentence on what is compared. */
  caption: string;
  rows: readonly PaperRow<V>[];
}

export interface PaperCheck<V = Settings> {
  /** What survives of the paper's numbers, and how ours compare. Rich text. */
  summary: string;
  tables: readonly PaperTable<V>[];
}

/** A fault in the input, and the parameter to mend. */
export interface Problem {
  parameter?: string;
  message: string;
}

/** A rough estimate, right within a factor of about three, that is made before any work is done. */
export interface Cost {
  seconds: number;
  megabytes: number;
  /** The sizes to lower. */
  drivers: readonly string[];
}

/** The light half of a study. Controls, validation, links, help and the reference all derive from it. */
export interface Definition<V> {
  id: string;
  category: Category;
  /** A few words, such as "A hidden source". */
  title: string;
  /** One line, such as "Can one snapshot reveal the source?" */
  question: string;
  /** TeX, short enough for one line on a laptop. */
  equation: Dependent<string, V>;
  citation?: Citation;
  parameters: ParameterSet<V>;
  /** Demands that join several parameters, checked once each is within its own limits. */
  constraints?: (values: Current<V>) => Problem | undefined;
  cost: (values: Current<V>) => Cost;
  /** The first one opens by default. */
  examples: readonly Example<V>[];
  metrics: Readonly<Record<string, Metric>>;
  prompts: readonly Prompt<V>[];
  notes: readonly Note[];
  /** Adds the tab "Choose parameter", filled by the solution's `workbench` and `survey`. */
  workbench?: boolean;
  /** Adds the tab "Convergence". */
  refinement?: Refinement<V>;
  /** Adds the tab "Paper check". */
  paper?: PaperCheck<V>;
}

/** A definition as the engine sees it, whatever its values are called. */
export interface Study extends Omit<Definition<Settings>, 'parameters'> {
  parameters: Readonly<Record<string, Parameter>>;
}

/** Checks a definition against the type of its values. The engine validates them before any of its functions rely on it. */
export function defineStudy<V>(definition: Definition<V>): Study {
  return definition as unknown as Study;
}
