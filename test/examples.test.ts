import { describe, expect, test } from 'vitest';
import { asOwnProblem, edit, hasOwnProblem } from '../src/engine/edit';
import { InputError } from '../src/engine/input-error';
import { isShown, offered, resolve } from '../src/engine/resolve';
import { run } from '../src/engine/run';
import { sliderStops } from '../src/engine/slider';
import { StageCache } from '../src/engine/stage-cache';
import { OWN_PROBLEM } from '../src/engine/study';
import { expectWellFormed } from './support/figures';
import { eachStudy } from './support/studies';

/** Both ends of every slider, and every option of every choice. */
function extremes(study, values) {
  return Object.entries(study.parameters).flatMap(([name, parameter]) => {
    if (!isShown(parameter, values)) return [];
    const stops = parameter.kind === 'number' ? sliderStops(parameter, values) : [];
    const ends =
      parameter.kind === 'choice' ? offered(parameter, values).map(({ id }) => id) : [stops[0], stops.at(-1)];
    return [...new Set(ends)].filter((end) => end !== undefined && end !== values[name]).map((end) => [name, end]);
  });
}

function outcome(runnable, scene, options) {
  try {
    return run(runnable, scene, options);
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

describe.each(eachStudy)('%s', (_, runnable) => {
  const { study } = runnable;

  describe.each(study.examples.map(({ id }) => id))('%s', (example) => {
    const { values } = resolve(study, { example });

    test('gives finite numbers and full figures at its defaults', () => {
      const result = run(runnable, { example });
      expect(Object.keys(result.metrics)).not.toEqual([]);
      expect(result.figures()).not.toEqual([]);
      expectWellFormed(result.figures(), { drawn: true });
      expectWellFormed(result.workbench(), { drawn: true });
      expect(result.warnings().join()).not.toMatch(/is left out/);
    });

    test.each(extremes(study, values))('gives finite numbers or a worded message at %s = %s', (name, value) => {
      const { scene, problem } = edit(study, { example }, { [name]: value });
      const result = problem ? { refusal: problem.message } : outcome(runnable, scene);
      if (result.refusal) return void expect(result.refusal).toMatch(/\w+ \w+ \w+/);
      expectWellFormed([...result.figures()], { drawn: result.warnings().length === 0 });
      expect(Object.keys(result.metrics).length + result.warnings().length).toBeGreaterThan(0);
      expect(result.warnings().join()).not.toMatch(/NaN|undefined/);
    });

    if (example === OWN_PROBLEM || !hasOwnProblem(study)) return;
    test('is the same problem once edited as an own one', () => {
      const original = run(runnable, { example }).metrics;
      const edited = run(runnable, asOwnProblem(study, { example })).metrics;
      for (const [name, value] of Object.entries(original)) {
        expect(Math.abs(edited[name] - value), name).toBeLessThanOrEqual(1e-9 + 1e-3 * Math.abs(value));
      }
    });
  });

  test('answers from its cached stages as it does afresh', () => {
    const { id: example } = study.examples.at(-1);
    const { values } = resolve(study, { example });
    const cache = new StageCache();
    for (const [name, parameter] of Object.entries(study.parameters)) {
      if (!isShown(parameter, values) || parameter.kind === 'table') continue;
      const stops = parameter.kind === 'number' ? sliderStops(parameter, values) : [];
      const nearby = {
        number: () => stops.findLast((stop) => stop < values[name]) ?? stops.find((stop) => stop > values[name]),
        choice: () => offered(parameter, values).find(({ id }) => id !== values[name])?.id,
        formula: () => (values[name] === '' ? undefined : `0.9*(${values[name]})+0.01`),
      }[parameter.kind]();
      const { scene } = nearby === undefined ? {} : edit(study, { example }, { [name]: nearby });
      if (!scene) continue;
      run(runnable, { example }, { cache });
      const [cached, fresh] = [cache, new StageCache()].map((store) => outcome(runnable, scene, { cache: store }));
      expect(cached.metrics, name).toEqual(fresh.metrics);
      expect(cached.warnings?.(), name).toEqual(fresh.warnings?.());
    }
  });

  test.each(study.prompts.map((prompt) => [prompt.title, prompt]))('sets the scene for “%s”', (_, prompt) => {
    const result = run(runnable, prompt);
    expect(result.figures()).not.toEqual([]);
    if (prompt.focus) expect(isShown(study.parameters[prompt.focus], result.values)).toBe(true);
  });
});
