import { InputError } from './input-error';
import { admits, clampTo, describeAdmitted } from './limits';
import {
  evaluate,
  type ChoiceParameter,
  type Current,
  type Option,
  type Parameter,
  type Settings,
  type Value,
} from './parameter';
import type { Example, Problem, Scene, Study } from './study';
import { unknownName } from './unknown-name';
import { listOf, quote } from './wording';

export interface Resolved {
  /** Every parameter's value. Where the one given was refused, its default stands in. */
  values: Current<Settings>;
  problems: Problem[];
}

export function findExample(study: Study, id: string): Example {
  const example = study.examples.find((candidate) => candidate.id === id);
  if (example) return example;
  const ids = study.examples.map((candidate) => candidate.id);
  throw new InputError(`${study.id} has no example ${quote(id)}; it has ${listOf(ids, 'and')}`, 'example');
}

export function findParameter(study: Study, name: string): Parameter | undefined {
  return Object.hasOwn(study.parameters, name) ? study.parameters[name] : undefined;
}

export function belongsTo(parameter: Parameter, example: string): boolean {
  return parameter.examples?.includes(example) ?? true;
}

export function isShown(parameter: Parameter, values: Current<Settings>): boolean {
  return belongsTo(parameter, values.example) && (parameter.shown?.(values) ?? true);
}

export function offered(parameter: ChoiceParameter<Settings>, values: Current<Settings>): Option<Settings>[] {
  return parameter.options.filter((option) => option.when?.(values) ?? true);
}

/** The value that `name` takes when it is not set, given the others. */
export function defaultOf(study: Study, name: string, values: Current<Settings>): Value {
  const parameter = study.parameters[name];
  const value = evaluate<Value, Settings>(
    findExample(study, values.example).defaults?.[name] ?? parameter.default,
    values,
  );
  return settle(parameter, value, values);
}

function settle(parameter: Parameter, value: Value, values: Current<Settings>): Value {
  if (parameter.kind !== 'number') return parameter.kind === 'formula' ? String(value).trim() : String(value);
  if (typeof value !== 'number') return value;
  // Adding zero turns −0 into 0, which a link could not tell from it.
  return (parameter.clamp && Number.isFinite(value) ? clampTo(value, evaluate(parameter.limits, values)) : value) + 0;
}

function faultOf(name: string, parameter: Parameter, value: Value, values: Current<Settings>): string | undefined {
  if (parameter.kind === 'number') {
    if (typeof value === 'number' && admits(parameter, value, values)) return undefined;
    return `${name} must be ${describeAdmitted(parameter, values)}, not ${typeof value === 'number' ? value : quote(value)}`;
  }
  if (parameter.kind === 'choice') {
    const ids = offered(parameter, values).map((option) => option.id);
    if (ids.includes(String(value))) return undefined;
    const here = parameter.options.some((option) => option.id === value) ? ' with these settings' : '';
    return `${name} must be ${listOf(ids, 'or')}${here}, not ${quote(value)}`;
  }
  return parameter.kind === 'formula' && value === '' && !parameter.optional ? `${name} needs a formula` : undefined;
}

/**
 * Completes a scene with its defaults and checks it. Defaults and limits may read other parameters in any order, so
 * each value is worked out when it is first read. A refused value never reaches another's limits, and so one mistake
 * makes one problem.
 */
export function resolve(study: Study, { example, set = {} }: Scene): Resolved {
  findExample(study, example);
  const names = Object.keys(study.parameters);
  const problems: Problem[] = Object.keys(set)
    .filter((name) => !findParameter(study, name))
    .map((name) => ({ parameter: name, message: unknownName('parameter', name, names) }));
  const known = new Map<string, Value>();
  const lazy = { example } as Current<Settings>;

  function work(name: string): Value {
    const parameter = study.parameters[name];
    const given = (belongsTo(parameter, example) ? set[name] : undefined) ?? defaultOf(study, name, lazy);
    // Two limits that name each other see the value as given.
    known.set(name, given);
    const value = settle(parameter, given, lazy);
    const fault = belongsTo(parameter, example) ? faultOf(name, parameter, value, lazy) : undefined;
    if (fault) problems.push({ parameter: name, message: fault });
    const kept = fault ? defaultOf(study, name, lazy) : value;
    known.set(name, kept);
    return kept;
  }

  for (const name of names)
    Object.defineProperty(lazy, name, { enumerable: true, get: () => known.get(name) ?? work(name) });
  const values = { ...lazy };
  const broken = problems.length === 0 ? study.constraints?.(values) : undefined;
  return { values, problems: broken ? [broken] : problems };
}

/** The values that differ from their defaults: the least `set` that resolves to them. */
export function differences(study: Study, values: Current<Settings>): Settings {
  const names = Object.keys(study.parameters).filter((name) => values[name] !== defaultOf(study, name, values));
  return Object.fromEntries(names.map((name) => [name, values[name]]));
}
