import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arbitraryState } from '../../../test/support/arbitrary-state';
import { eachStudy } from '../../../test/support/studies';
import { PLAIN_VIEW } from '../../engine/view';
import { readLink, writeLink } from './link';
import { MOST_UNPACKED_BYTES, pack } from './pack';

const state = (study, example, set, view = {}) => ({
  study,
  scene: { example, set },
  view: { ...PLAIN_VIEW, ...view },
});
const messagesOf = ({ problems }) => problems.map(({ message }) => message).join('\n');
const table = Array.from({ length: 200 }, (_, k) => `${k / 199},${Math.sin(k)}`).join('\n');

test('a link names what differs from the defaults, in the shortest exact form', () => {
  expect(writeLink(state('source-landweber', 'ex2', { alpha: 0.35, seed: 7 }))).toBe(
    '#/source-landweber?v=1&example=ex2&alpha=0.35&seed=7',
  );
  expect(writeLink(state('caputo-ode', 'ex1', { alpha: 0.1 + 0.2 }))).toMatch(/alpha=0\.30000000000000004$/);
});

test.each(eachStudy)('any state of %s survives the trip', async (_, { study }) => {
  const survives = async (given) => {
    const opened = await readLink(`https://example.org/course/${writeLink(given)}`);
    expect([opened.problems, opened.notices]).toEqual([[], []]);
    expect(opened.state).toEqual(given);
  };
  await fc.assert(fc.asyncProperty(arbitraryState(study), survives), { seed: 1, numRuns: 25 });
});

test('links written by hand open', async () => {
  const { state: opened, problems } = await readLink('#/caputo-ode?example=custom&alpha=1/3&f=t+sin(u)');
  expect(problems).toEqual([]);
  expect(opened.scene.set).toEqual({ alpha: 1 / 3, f: 't+sin(u)' });
  expect((await readLink('https://example.org/')).state).toEqual(state('anomalous-diffusion', 'ex1', {}));
});

describe('a damaged link opens what can be read', () => {
  const given = state('source-landweber', 'custom', {
    alpha: 0.35,
    source: 'x*(1-x)*sin(pi*x)',
    timeFactor: 'exp(-2*t)',
  });
  const link = writeLink(given);

  test.each([')', '.', ').', '>', ',', '%3E'])('with %s after it, all of it', async (marks) => {
    const opened = await readLink(link + marks);
    expect([opened.state, opened.problems]).toEqual([given, []]);
    expect(opened.notices[0]).toContain(marks);
  });

  test('cut anywhere after its length, it says so', async () => {
    for (let end = link.indexOf('&example'); end < link.length; end++) {
      const opened = await readLink(link.slice(0, end));
      expect(messagesOf(opened)).toMatch(/shorter than when it was made/);
      if (end > link.indexOf('&source')) expect(opened.state.scene.set.alpha).toBe(0.35);
    }
  });

  test('cut in its table, it keeps the values and names the table', async () => {
    const opened = await readLink(
      writeLink(state('source-landweber', 'ex2', { measurements: table, alpha: 0.35 })).slice(0, -300),
    );
    expect(opened.state.scene).toEqual({ example: 'ex2', set: { alpha: 0.35 } });
    expect(messagesOf(opened)).toMatch(/"measurements" is lost/);
  });

  test('with bad values, it names each and keeps the rest', async () => {
    const opened = await readLink('#/caputo-ode?example=ex2&alpha=7&nt=64&alhpa=1&T=soon&tab=parameter');
    expect(opened.state).toEqual(state('caputo-ode', 'ex2', { nt: 64 }));
    for (const words of [
      /alpha must be .* not 7/,
      /"alhpa"; did you mean alpha/,
      /T must be a number/,
      /tab cannot be/,
    ])
      expect(messagesOf(opened)).toMatch(words);
  });

  test('from a later format or to an unknown study, it says that', async () => {
    expect(messagesOf(await readLink('#/caputo-ode?v=2&nt=64'))).toMatch(/format "2"/);
    expect(messagesOf(await readLink('#/caputo-od'))).toMatch(/did you mean caputo-ode/);
  });
});

describe('bulky values', () => {
  test('are compressed, and a pin shares them', () => {
    const scene = { example: 'ex1', set: { measurements: table } };
    expect(
      writeLink({ study: 'source-landweber', scene, view: { ...PLAIN_VIEW, pins: [scene, scene] } }).length,
    ).toBeLessThan(0.8 * table.length);
  });

  test('are refused past the limit on their unpacked size', async () => {
    const opened = await readLink(
      `#/source-landweber?alpha=0.3&measurements.z=${pack('0'.repeat(MOST_UNPACKED_BYTES + 1))}`,
    );
    expect(messagesOf(opened)).toMatch(/more than 8 MB/);
    expect(opened.state.scene.set).toEqual({ alpha: 0.3 });
  });

  test('that are too large for a link are left out, and the link says so', async () => {
    const link = writeLink(state('source-landweber', 'ex1', { measurements: table.repeat(200) }));
    expect(messagesOf(await readLink(link))).toMatch(/too large for a link/);
  });
});

test('arbitrary text gives a valid state, and never an exception', async () => {
  const key = fc.constantFrom(
    'v',
    'len',
    'example',
    'alpha',
    'f',
    'f.z',
    'f.same',
    'pin',
    'tab',
    'a.camera',
    'sliders',
    '__proto__',
    '__proto__.frame',
    'constructor.same',
  );
  const query = fc
    .array(fc.tuple(fc.oneof(key, fc.string()), fc.oneof(fc.string({ unit: 'binary' }), fc.base64String())))
    .map((pairs) => pairs.map((pair) => pair.join('=')).join('&'));
  const link = fc.oneof(
    fc.string({ unit: 'binary' }),
    query.map((text) => `#/caputo-ode?${text}`),
  );
  const opens = async (text) => {
    const opened = await readLink(text);
    expect((await readLink(writeLink(opened.state))).problems).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(link, opens), { seed: 2, numRuns: 500 });
});
