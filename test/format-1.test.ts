import { describe, expect, test } from 'vitest';
import { addToPin, idsOf, toleranceOf } from '../scripts/manual/format-pin';
import { describeStudy, readLink, runStudy } from '../src/library/index';
import { STUDY_IDS } from '../src/studies/catalogue';
import pin from './format-1.json';

test.each(STUDY_IDS)('all of %s is pinned (npm run pin adds what is new)', async (study) => {
  const { examples } = await describeStudy(study);
  expect(Object.keys(pin[study]?.examples ?? {})).toEqual(expect.arrayContaining(examples.map(({ id }) => id)));
  expect(addToPin(pin[study], await idsOf(study))).toEqual(pin[study]);
});

describe.each(Object.entries(pin))('%s', (study, { examples, ...pinnedIds }) => {
  test('has lost no parameter, choice or metric', async () => {
    const ids = await idsOf(study);
    expect(addToPin(ids, pinnedIds)).toEqual(ids);
  });

  test.each(Object.entries(examples))('opens %s to its pinned values and metrics', async (example, pinned) => {
    const report = await runStudy(await readLink(pinned.link));
    expect(report).toMatchObject({ study, example, values: pinned.values });
    for (const [name, value] of Object.entries(pinned.metrics)) {
      const change = Math.abs(report.metrics[name] - value);
      expect(change, `${name} was ${value}, and is ${report.metrics[name]}`).toBeLessThanOrEqual(
        toleranceOf(pinned, name),
      );
    }
  });
});

test('pinning again adds what is new, and neither changes nor drops what is pinned', () => {
  const pinned = { gone: {}, kept: { metrics: ['a', 'b'], values: { alpha: 0, exact: '' } } };
  const current = { kept: { metrics: ['c', 'a'], values: { alpha: 1, exact: 'x', nt: 8 } }, added: { metrics: [] } };
  expect(addToPin(pinned, current)).toEqual({
    gone: {},
    kept: { metrics: ['a', 'b', 'c'], values: { alpha: 0, exact: '', nt: 8 } },
    added: { metrics: [] },
  });
});
