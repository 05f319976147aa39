import { describe, expect, test } from 'vitest';
import { describeStudy, InputError, mittagLeffler, readLink, runStudy, writeLink } from './index';

async function expectRefusal(work, parameter, message) {
  const error = await (async () => work())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ parameter, message: expect.stringMatching(message) });
}

describe('requests', () => {
  test.each([
    ['caputo-ode', 'request', /must be an object of the form \{ study, example, set \}, not "caputo-ode"/],
    [Promise.resolve(), 'study', /not undefined/],
    [{ study: 'caputo' }, 'study', /unknown study "caputo"/],
    [{ study: 'caputo-ode', alpha: 0.5 }, 'alpha', /unknown key "alpha"/],
    [{ study: 'caputo-ode', example: 'ex9' }, 'example', /no example "ex9"/],
    [{ study: 'caputo-ode', set: new Map() }, 'set', /plain object/],
    [{ study: 'caputo-ode', set: { alpha: NaN } }, 'alpha', /not NaN/],
    [{ study: 'caputo-ode', set: { alpha: 'half' } }, 'alpha', /must be a number/],
    [{ study: 'caputo-ode', set: { alhpa: 0.5 } }, 'alhpa', /did you mean alpha/],
  ])('%o is refused by runStudy and writeLink alike', async (request, parameter, message) => {
    for (const use of [runStudy, writeLink]) await expectRefusal(() => use(request), parameter, message);
  });

  test('figures come on request, with the workbench, each once', async () => {
    expect(await runStudy({ study: 'source-landweber' })).not.toHaveProperty('figures');
    const ids = (await runStudy({ study: 'source-landweber' }, { figures: true })).figures.map(({ id }) => id);
    expect(ids).toEqual([...new Set(['reconstruction', ...ids, 'l-curve'])]);
  });

  test('changing what was returned changes no later answer', async () => {
    const ask = () =>
      Promise.all([runStudy({ study: 'integral-equation' }, { figures: true }), describeStudy('mittag-leffler')]);
    const first = await ask();
    const kept = structuredClone(first);
    for (const { values, series = [] } of first[0].figures)
      [values, ...series.map(({ y }) => y)].forEach((v) => v?.fill(0));
    first[1].parameters[0].slider.max = 99;
    expect(await ask()).toEqual(kept);
  });
});

describe('links', () => {
  test('are the report’s own, hold only what differs, and read back', async () => {
    const request = { study: 'caputo-ode', example: 'custom', set: { alpha: '1/3', nt: 128, f: 't - u' } };
    const link = await writeLink(request);
    expect(link).toBe((await runStudy(request)).link);
    expect(await readLink(`https://example.org/${link}&tab=notes`)).toEqual({
      ...request,
      set: { alpha: 1 / 3, f: 't - u' },
    });
  });

  test.each([
    ['caputo-ode', 'link', /names a study/],
    ['https://example.org/#/', 'link', /names a study/],
    [undefined, 'link', /not undefined/],
    ['#/tour/first?scene=1', 'link', /a tour/],
    ['#/caputo', 'study', /unknown study/],
    ['#/caputo-ode?nt=1', 'nt', /nt must be/],
    ['#/caputo-ode?v=1&len=90&alpha=0.3', undefined, /shorter than when it was made/],
  ])('%s is refused', (link, parameter, message) => expectRefusal(() => readLink(link), parameter, message));

  test('never leave out a table in silence', () => {
    const request = { study: 'source-landweber', set: { measurements: '0,0\n'.repeat(300_000) } };
    return expectRefusal(() => writeLink(request), 'set', /at most 1000000 characters/);
  });
});

describe('mittagLeffler', () => {
  test('gives the same at a number, in an array and at a complex point, whatever orders came before', () => {
    for (const alpha of [...Array.from({ length: 20 }, (_, k) => (k + 1) / 10), 0.1, 2]) {
      const value = mittagLeffler(alpha, 1, -3);
      expect(mittagLeffler(alpha, 1, Int8Array.of(0, -3))).toEqual(Float64Array.of(1, value));
      expect(mittagLeffler(alpha, 1, { re: -3, im: 1e-14 }).re).toBeCloseTo(value, 12);
    }
    expect(mittagLeffler(0.125, 1, -1)).toBeCloseTo(0.481952081535048, 14);
    expect(mittagLeffler(2, 2, -4)).toBeCloseTo(Math.sin(2) / 2, 14);
  });

  test('has a value at the ends of its range, and overflows to infinity', () => {
    for (const beta of [-100, 100]) expect(Number.isFinite(mittagLeffler(20, beta, -1))).toBe(true);
    expect(mittagLeffler(0.5, 1, 100)).toBe(Infinity);
  });

  test.each([
    [[0, 1, 1], 'alpha', /above 0 and at most 20, not 0/],
    [[20.5, 1, 1], 'alpha', /not 20.5/],
    [['0.5', 1, 1], 'alpha', /not "0.5"/],
    [[0.5, 101, 1], 'beta', /from −100 to 100/],
    [[20, 1, -1e300], 'z', /too large to represent at z = -1e\+300/],
    [[0.5, 1], 'z', /not undefined/],
    [[0.5, 1, NaN], 'z', /not NaN/],
    [[0.5, 1, [1, null]], 'z', /z\[1\] must be a finite number, not null/],
    [[0.5, 1, { re: 1 }], 'z', /z.im must be/],
  ])('refuses %j', (args, parameter, message) => expectRefusal(() => mittagLeffler(...args), parameter, message));
});
