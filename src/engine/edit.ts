import { admits, clampTo } from './limits';
import { evaluate, type Current, type Settings, type Value } from './parameter';
import { belongsTo, differences, findExample, findParameter, resolve } from './resolve';
import { nearestStop, sliderStops } from './slider';
import { OWN_PROBLEM, type Problem, type Scene, type Study } from './study';

export type Edited = { scene: Required<Scene>; problem?: undefined } | { scene?: undefined; problem: Problem };

function without(set: Scene['set'], names: string[]): Scene['set'] {
  return Object.fromEntries(Object.entries(set ?? {}).filter(([name]) => !names.includes(name)));
}

/** Where a number goes when another parameter's change has left it outside its limits; nothing means its default. */
function follow(study: Study, name: string, value: Value, values: Current<Settings>): number | undefined {
  const parameter = findParameter(study, name);
  if (parameter?.kind !== 'number' || typeof value !== 'number') return undefined;
  const stops = sliderStops(parameter, values);
  const candidates = [stops[nearestStop(stops, value)], clampTo(value, evaluate(parameter.limits, values))];
  return candidates.find((candidate) => admits(parameter, candidate, values));
}

/** The changes that `changes` bring with them: taking over from a rule, and starting from what a rule last chose. */
function implied(study: Study, scene: Scene, changes: Settings, metrics: Readonly<Record<string, number>>): Settings {
  const before = resolve(study, scene).values;
  const after = { ...before, ...changes };
  const more: Record<string, Value> = {};
  for (const [name, parameter] of Object.entries(study.parameters)) {
    if (parameter.kind !== 'number' || !parameter.automatic?.when(before)) continue;
    const { when, metric, takeOver } = parameter.automatic;
    if (name in changes) Object.assign(more, takeOver);
    else if (!when(after) && metric in metrics) more[name] = metrics[metric];
  }
  return more;
}

function resetBy(study: Study, changes: Settings): string[] {
  return Object.keys(changes).flatMap((name) => {
    const parameter = findParameter(study, name);
    return parameter?.kind === 'choice' ? (parameter.resets ?? []) : [];
  });
}

/**
 * Makes a reader's changes to a scene. Values that depend on them follow (the skewness with the order, the rule with
 * the method); a fault in the changes themselves is returned.
 */
export function edit(
  study: Study,
  scene: Scene,
  changes: Settings,
  metrics: Readonly<Record<string, number>> = {},
): Edited {
  const { example } = scene;
  let set: Scene['set'] = {
    ...without(scene.set, resetBy(study, changes)),
    ...implied(study, scene, changes, metrics),
    ...changes,
  };
  for (let attempts = Object.keys(study.parameters).length; ; attempts--) {
    const { values, problems } = resolve(study, { example, set });
    if (problems.length === 0) return { scene: { example, set: differences(study, values) } };
    const own = problems.find(({ parameter }) => parameter === undefined || parameter in changes);
    if (own || attempts === 0) return { problem: own ?? problems[0] };
    const name = String(problems[0].parameter);
    const moved = follow(study, name, set?.[name] ?? values[name], values);
    set = moved === undefined ? without(set, [name]) : { ...set, [name]: moved };
  }
}

/** Keeps all of a scene that is valid, and says what was wrong with the rest. */
export function salvage(study: Study, { example, set: given }: Scene): { scene: Required<Scene>; lost: Problem[] } {
  const lost: Problem[] = [];
  for (let set = given; ;) {
    const { values, problems } = resolve(study, { example, set });
    const names = Object.keys(set ?? {});
    if (problems.length === 0 || names.length === 0)
      return { scene: { example, set: differences(study, values) }, lost };
    lost.push(...problems);
    const blamed = names.filter((name) => problems.some(({ parameter }) => parameter === name));
    // A default can be made invalid by some other value: then that one has to go.
    const cures = (name: string): boolean =>
      resolve(study, { example, set: without(set, [name]) }).problems.length < problems.length;
    set = without(set, blamed.length > 0 ? blamed : [names.find(cures) ?? names[0]]);
  }
}

export function hasOwnProblem(study: Study): boolean {
  return study.examples.some((example) => example.id === OWN_PROBLEM);
}

/** "Edit this example": the own problem that equals the scene. */
export function asOwnProblem(study: Study, scene: Scene): Required<Scene> {
  const { example, ...current } = resolve(study, scene).values;
  const stated = { ...current, ...findExample(study, example).asOwnProblem?.({ ...current, example }) };
  const set = Object.fromEntries(
    Object.entries(stated).filter(([name]) => belongsTo(study.parameters[name], OWN_PROBLEM)),
  );
  return { example: OWN_PROBLEM, set: differences(study, resolve(study, { example: OWN_PROBLEM, set }).values) };
}
