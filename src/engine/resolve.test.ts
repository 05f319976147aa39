import { describe, expect, test } from 'vitest';
import { study } from '../../test/support/toy-study';
import { asOwnProblem, edit, salvage } from './edit';
import { differences, resolve } from './resolve';
import { sliderStops } from './slider';

const custom = (set) => ({ example: 'custom', set });
const messages = (set) => resolve(study, custom(set)).problems.map(({ message }) => message);

describe('resolve', () => {
  test('takes defaults from the example, and from other values', () => {
    expect(resolve(study, { example: 'ex1' }).values).toMatchObject({ beta: 1.2, probe: 1.2, source: 'x^2' });
    expect(resolve(study, custom({ beta: 0.5, probe: 9 })).values.probe).toBe(0.5);
  });

  test.each([
    [{ beta: 3 }, 'beta must be a number above 0 and at most 2, not 3'],
    [{ beta: NaN }, 'beta must be a number above 0 and at most 2, not NaN'],
    [{ beta: 1.8, theta: 0.3 }, 'theta must be a number from -0.2 to 0.2, not 0.3'],
    [{ nx: 2.5 }, 'nx must be a whole number of at least 2, not 2.5'],
    [{ reg: Infinity }, 'reg must be a finite number, not Infinity'],
    [{ method: 'c' }, 'method must be a or b, not "c"'],
    [{ method: 'b', rule: 'special' }, 'rule must be auto or manual with these settings, not "special"'],
    [{ source: ' ' }, 'source needs a formula'],
    [{ btea: 1 }, 'unknown parameter "btea"; did you mean beta?'],
  ])('makes one message of %o', (set, message) => {
    expect(messages(set)).toEqual([message]);
  });

  test('knows no parameter by the name of an object’s own members', () => {
    expect(messages(JSON.parse('{"__proto__": 1, "constructor": 2}'))).toHaveLength(2);
  });

  test('checks limits that name each other', () => {
    expect(messages({ low: 5, high: 6 })).toEqual([]);
    expect(messages({ low: 5 })).not.toEqual([]);
  });

  test('finds the least set that gives the same values', () => {
    const { values } = resolve(study, custom({ beta: 1, probe: 1, nx: 8, theta: -0 }));
    expect(differences(study, values)).toEqual({ beta: 1 });
  });
});

describe('edit', () => {
  test('lets dependent values follow', () => {
    expect(edit(study, custom({ theta: 0.5 }), { beta: 1.9 }).scene.set).toEqual({ beta: 1.9, theta: 0.1 });
    expect(edit(study, custom({ rule: 'special' }), { method: 'b' }).scene.set).toEqual({ method: 'b' });
  });

  test('refuses a fault in the change itself', () => {
    expect(edit(study, custom({}), { theta: 0.9 }).problem.parameter).toBe('theta');
  });

  test('takes over from a rule, starting at what it chose', () => {
    expect(edit(study, custom({}), { reg: 7 }).scene.set).toEqual({ rule: 'manual', reg: 7 });
    expect(edit(study, custom({}), { rule: 'manual' }, { chosen: 42 }).scene.set).toEqual({ rule: 'manual', reg: 42 });
    expect(edit(study, custom({ rule: 'manual', reg: 7 }), { method: 'b' }).scene.set).toEqual({
      rule: 'manual',
      method: 'b',
    });
  });

  test('turns an example into an own problem', () => {
    expect(asOwnProblem(study, { example: 'ex1', set: { nx: 16 } })).toEqual(
      custom({ beta: 1.2, nx: 16, source: 'x^2' }),
    );
  });

  test('salvages the valid part of a scene', () => {
    const { scene, lost } = salvage(study, custom({ beta: 9, nx: 16, low: 5, what: 1 }));
    expect(scene.set).toEqual({ nx: 16 });
    expect(lost.map(({ parameter }) => parameter)).toEqual(expect.arrayContaining(['beta', 'what']));
  });
});

describe('sliderStops', () => {
  const { values } = resolve(study, custom({}));
  const stops = (changes) => sliderStops({ ...study.parameters.reg, ...changes }, values);

  test('are round numbers from end to end', () => {
    const linear = stops({ slider: { min: 0.05, max: 2 } });
    expect([linear[0], linear[25], linear.at(-1)]).toEqual([0.05, 0.3, 2]);
    expect(stops({ slider: { min: 1e-4, max: 0.1, scale: 'log', zero: true } })).toEqual(
      expect.arrayContaining([0, 1e-4, 1e-3, 0.01, 0.1]),
    );
  });

  test('keep to what the parameter admits', () => {
    expect(stops({ slider: { min: 16, max: 256 }, only: 'powerOfTwo' })).toEqual([16, 32, 64, 128, 256]);
    expect(stops({ slider: { min: 2, max: 9 }, only: 'even' })).toEqual([2, 4, 6, 8]);
    expect(stops({ slider: { min: 0, max: 1, step: 0.5 }, limits: { above: 0 } })).toEqual([0.5, 1]);
    expect(stops({ slider: { min: 0, max: 0 } })).toEqual([0]);
  });
});
