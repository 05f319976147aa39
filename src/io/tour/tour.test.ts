import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../engine/input-error';
import { pack } from '../link/pack';
import { MOST_LINK_CHARACTERS } from '../link/query';
import { isTourLink } from './route';
import { loadTour } from './shipped/catalogue';
import { MOST_CHARACTERS, MOST_SCENES, MOST_STATE_CHARACTERS } from './tour';
import { readTourFile, writeTourFile } from './tour-file';
import { readTourLink, writeTourLink } from './tour-link';

const SEEDED = { seed: 6, numRuns: 100 };
const LINK = '#/random-walk?v=1&alpha=0.4';

const awkward = fc.constantFrom('$\\alpha$', '<b>', '\n', '"', '\\', '&data=', '%', '#', '\ud800', '\u2028', '\0');
const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 2 })), maxLength: 12 });
const link = fc
  .tuple(fc.constantFrom('random-walk', 'caputo-ode', 'source-landweber'), text)
  .map(([study, rest]) => `#/${study}?v=1&f=${rest}`);
const scenes = fc.array(fc.record({ title: text, caption: text, question: text, answer: text, link }), {
  minLength: 1,
  maxLength: 8,
});
const tours = fc.record({ title: text, scenes });

const file = (list, more = {}) => JSON.stringify({ format: 'fracscope-tour', version: 1, scenes: list, ...more });
const messages = ({ problems }) => problems.map(({ message }) => message);

async function ownTour() {
  const { title, scenes } = await loadTour('random-walks');
  return { title, scenes };
}

/** Whatever is read must be a tour that can be written and read again unchanged. */
async function expectValueOrWordedError(read) {
  let tour;
  try {
    ({ tour } = await read());
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^[a-z]+ [a-z]+ /);
    return;
  }
  expect(readTourFile(writeTourFile(tour))).toEqual({ tour: { title: tour.title, scenes: tour.scenes }, problems: [] });
}

describe('a tour survives', () => {
  test('its file', () => {
    fc.assert(
      fc.property(tours, (tour) => void expect(readTourFile(writeTourFile(tour))).toEqual({ tour, problems: [] })),
      SEEDED,
    );
  });

  test('its link, at any scene and with a full stop after it', async () => {
    await fc.assert(
      fc.asyncProperty(tours, fc.nat(), fc.constantFrom('', '.', ').'), async (tour, count, ending) => {
        const index = count % tour.scenes.length;
        const address = `https://example.org/course/${writeTourLink(tour, index)}`;
        expect(address).toMatch(new RegExp(`#/tour\\?v=1&scene=${index + 1}&data=[\\w-]+$`));
        expect(await readTourLink(address + ending)).toMatchObject({ tour, index, problems: [] });
      }),
      SEEDED,
    );
  });

  test('its link at all the limits at once', async () => {
    let state = 1;
    const draw = (range) => (state = (state * 48271) % 2147483647) % range;
    const noise = (length, first, range) =>
      Array.from({ length }, () => String.fromCharCode(first + draw(range))).join('');
    const full = () => ({
      ...Object.fromEntries(Object.entries(MOST_CHARACTERS).map(([name, most]) => [name, noise(most, 0x4e00, 20000)])),
      link: LINK + noise(Math.floor(MOST_STATE_CHARACTERS / MOST_SCENES) - LINK.length, 48, 75),
    });
    const tour = { title: 'Full', scenes: Array.from({ length: MOST_SCENES }, full) };
    const address = writeTourLink(tour, 0);
    expect(address.length).toBeLessThan(MOST_LINK_CHARACTERS);
    expect(await readTourLink(address)).toMatchObject({ tour, problems: [] });
  });

  test('a cut anywhere in its link, as far as the cut', async () => {
    const tour = await ownTour();
    const address = writeTourLink(tour, 0);
    const kept = [];
    for (let length = 750; length < address.length - 4; length += 97) {
      const read = await readTourLink(address.slice(0, length));
      const count = read.tour.scenes.length;
      expect(read.tour.scenes).toEqual(tour.scenes.slice(0, count));
      expect(messages(read)).toEqual([`the link is cut off or damaged after scene ${count} of 11`]);
      kept.push(count);
    }
    expect([...new Set(kept)]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });
});

describe('anything gives a tour or a worded error', () => {
  const loose = (valid) => fc.oneof(valid, fc.jsonValue({ maxDepth: 2 }), fc.constant({ toString: 1 }));
  const looseScene = loose(fc.record({ title: loose(text), caption: loose(text), link: loose(link) }));
  const looseScenes = fc.array(looseScene, { maxLength: 4 });

  test('as a file', async () => {
    const shaped = fc
      .record({ scenes: loose(looseScenes), title: loose(text), version: loose(fc.constant(1)) })
      .map((parts) => file([], parts));
    await fc.assert(
      fc.asyncProperty(fc.oneof(text, fc.json(), shaped, shaped), (given) =>
        expectValueOrWordedError(() => readTourFile(given)),
      ),
      { ...SEEDED, numRuns: 400 },
    );
  });

  test('as a link', async () => {
    const sound = writeTourLink(await ownTour(), 2);
    const damaged = fc
      .tuple(fc.nat(sound.length), fc.oneof(text, fc.stringMatching(/^[\w-]{1,3}$/)))
      .map(([at, insert]) => sound.slice(0, at) + insert + sound.slice(at + 1));
    const packed = fc
      .tuple(loose(fc.record({ title: loose(text), scenes: loose(fc.nat(5)) })), looseScenes)
      .map(([head, lines]) => `#/tour?data=${pack([head, ...lines].map((line) => JSON.stringify(line)).join('\n'))}`);
    const typed = fc.tuple(fc.constantFrom('#/tour', '#/tour/', '#/tour?data='), text).map((parts) => parts.join(''));
    await fc.assert(
      fc.asyncProperty(fc.oneof(damaged, packed, typed), (given) =>
        expectValueOrWordedError(() => readTourLink(given)),
      ),
      { ...SEEDED, numRuns: 400 },
    );
  });
});

describe('what cannot be read is named, and the rest kept', () => {
  test('in a file', () => {
    const list = [{ link: LINK, caption: 'x'.repeat(1001), answer: 3 }, 'scene', { link: '#/no-such-study' }];
    const read = readTourFile(`\ufeff${file(list, { version: 2 })}`);
    expect(read.tour.scenes).toEqual([{ title: '', caption: 'x'.repeat(1000), question: '', answer: '', link: LINK }]);
    expect(messages(read)).toEqual([
      'the file is in format "2", and this release reads format 1',
      'the caption of scene 1 is cut to the limit of 1000 characters',
      'the answer of scene 1 is not text, and is left out',
      'scene 2 is left out: it has no link',
      'scene 3 is left out: its link "#/no-such-study" names no study of this release',
    ]);
  });

  test('past the limits', async () => {
    const many = Array.from({ length: 70 }, () => ({ link: LINK }));
    for (const read of [readTourFile(file(many)), await readTourLink(writeTourLink({ title: '', scenes: many }, 0))]) {
      expect(read.tour.scenes).toHaveLength(60);
      expect(messages(read)).toEqual(['only the first 60 scenes are kept']);
    }
    const heavy = { link: LINK + '0'.repeat(600_000) };
    expect(messages(readTourFile(file([heavy, heavy])))[0]).toMatch(/^scene 2 is left out: .*1,000,000 characters/);
    expect(() => readTourFile(' '.repeat(4_000_001))).toThrow('larger than 4 MB');
    await expect(readTourLink(`#/tour?data=${pack('0'.repeat(6e6))}`)).rejects.toThrow('more than 4 MB');
  });

  test('in the address of a shipped tour', async () => {
    expect(writeTourLink(await loadTour('scheme-order'), 2)).toBe('#/tour/scheme-order?v=1&scene=3');
    expect(await readTourLink('#/tour/scheme-order?v=1&scene=3')).toMatchObject({ index: 2, problems: [] });
    expect(await readTourLink('#/tour/scheme-order/')).toMatchObject({ index: 0, problems: [] });
    for (const scene of ['0', '99', '2.5', 'two']) {
      const read = await readTourLink(`#/tour/scheme-order?scene=${scene}`);
      expect([read.index, ...messages(read)]).toEqual([0, `there is no scene "${scene}", so the first is shown`]);
    }
    await expect(readTourLink('#/tour/random-walk')).rejects.toThrow('did you mean random-walks?');
  });
});

test('only the routes of tours are taken for them', () => {
  const links = ['#/tour?data=a', 'https://a.org/#/tour/x', '#/tourist', 'https://a.org/tour#/random-walk?f=#/tour'];
  expect(links.map(isTourLink)).toEqual([true, true, false, false]);
});
