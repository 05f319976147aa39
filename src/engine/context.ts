import { compileComplex, compileReal } from '../formula/compile';
import { formulaConstants } from './formula-scope';
import type { Current, Settings } from './parameter';
import type { Context } from './solver';
import type { StageCache } from './stage-cache';
import type { Study } from './study';

interface Services {
  cache: StageCache;
  /** Receives the run's warnings, in order. */
  warnings: string[];
  onProgress?: (fraction: number) => void;
}

export function createContext(
  study: Study,
  values: Current<Settings>,
  { cache, warnings, onProgress }: Services,
): Context {
  function source(name: string): Parameters<typeof compileReal> {
    const parameter = study.parameters[name];
    if (parameter?.kind !== 'formula') throw new TypeError(`${study.id} has no formula named ${name}`);
    const constants = formulaConstants(study, parameter).map((constant) => [constant, Number(values[constant])]);
    return [String(values[name]), { name, variables: parameter.variables, constants: Object.fromEntries(constants) }];
  }

  return {
    stage(name, inputs, compute) {
      const stage = cache.get(`${study.id} ${name}`, inputs, () => {
        const before = warnings.length;
        const result = compute();
        return { result, warnings: warnings.splice(before) };
      });
      warnings.push(...stage.warnings);
      return stage.result;
    },
    formula: (name) => compileReal(...source(name)),
    complexFormula: (name) => compileComplex(...source(name)),
    progress: (fraction) => onProgress?.(fraction),
    warn: (message) => void warnings.push(message),
  };
}
