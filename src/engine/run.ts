import { FormulaError } from '../formula/formula-error';
import { TableError } from '../table/table-error';
import { createContext } from './context';
import { excessiveCost } from './cost';
import { InputError } from './input-error';
import { evaluate, type Current, type Settings } from './parameter';
import { belongsTo, isShown, resolve } from './resolve';
import type { Context, Solution, Solver } from './solver';
import { StageCache } from './stage-cache';
import type { Scene, Study } from './study';
import { listOf } from './wording';

/** Both halves of a study. */
export interface Runnable {
  study: Study;
  solve: Solver;
}

export interface Run extends Required<Omit<Solution, 'metrics'>> {
  values: Current<Settings>;
  /** All finite. */
  metrics: Record<string, number>;
  /** Those raised so far: making the figures may add to them. */
  warnings(): string[];
}

export interface RunOptions {
  cache?: StageCache;
  onProgress?: (fraction: number) => void;
}

const sharedCache = new StageCache();

/** Gives the readers' own errors the name of the parameter at fault. */
function named(error: unknown): unknown {
  if (error instanceof TableError) return new InputError(`measurements: ${error.message}`, 'measurements');
  if (!(error instanceof FormulaError)) return error;
  return new InputError(`${error.formula ?? 'formula'}: ${error.message}`, error.formula);
}

function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw named(error);
  }
}

/** A broken formula is refused before any long stage starts. */
function compileFormulas(study: Study, values: Current<Settings>, context: Context): void {
  for (const [name, parameter] of Object.entries(study.parameters)) {
    if (parameter.kind !== 'formula' || values[name] === '' || !isShown(parameter, values)) continue;
    if (evaluate(parameter.complex ?? false, values)) context.complexFormula(name);
    else context.formula(name);
  }
}

function warnOfForeignSettings(study: Study, { example, set = {} }: Scene, context: Context): void {
  const foreign = Object.keys(set).filter((name) => !belongsTo(study.parameters[name], example));
  if (foreign.length > 0) context.warn(`The example ${example} has no use for ${listOf(foreign, 'or')}.`);
}

function finiteMetrics(study: Study, solution: Solution, context: Context): Record<string, number> {
  const metrics: Record<string, number> = {};
  for (const [name, { label }] of Object.entries(study.metrics)) {
    const value = solution.metrics[name];
    if (value === undefined) continue;
    if (Number.isFinite(value)) metrics[name] = value;
    else
      context.warn(
        `“${label}” is left out: ${Number.isNaN(value) ? 'it has no value here' : 'it is infinite or too large to represent'}.`,
      );
  }
  return metrics;
}

/** Validates a scene and solves it. Throws an `InputError` for any fault in the scene. */
export function run(
  { study, solve }: Runnable,
  scene: Scene,
  { cache = sharedCache, onProgress }: RunOptions = {},
): Run {
  const { values, problems } = resolve(study, scene);
  const problem = problems[0] ?? excessiveCost(study, values);
  if (problem) throw new InputError(problem.message, problem.parameter);
  const warnings: string[] = [];
  const context = createContext(study, values, { cache, warnings, onProgress });
  warnOfForeignSettings(study, scene, context);
  const solution = guarded(() => {
    compileFormulas(study, values, context);
    return solve(values, context);
  });
  return {
    values,
    metrics: finiteMetrics(study, solution, context),
    warnings: () => [...new Set(warnings)],
    figures: () => guarded(() => solution.figures()),
    workbench: () => guarded(() => solution.workbench?.() ?? []),
    *survey() {
      try {
        yield* solution.survey?.() ?? [];
      } catch (error) {
        throw named(error);
      }
    },
  };
}
