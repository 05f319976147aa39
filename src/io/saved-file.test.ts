import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryState } from '../../test/support/arbitrary-state';
import { eachStudy } from '../../test/support/studies';
import { InputError } from '../engine/input-error';
import { resolve } from '../engine/resolve';
import { PLAIN_VIEW } from '../engine/view';
import { MAX_BYTES } from '../table/limits';
import { readSavedFile, writeSavedFile } from './saved-file';

const FILE = { format: 'fracscope', version: 1, study: 'source-landweber', example: 'ex2' };
const open = (parts) => readSavedFile(JSON.stringify({ ...FILE, ...parts }));
const messagesOf = ({ problems }) => problems.map(({ message }) => message).join('\n');

test.each(eachStudy)('any state of %s survives the trip', async (_, { study }) => {
  const survives = async (given) => {
    const opened = await readSavedFile(new TextEncoder().encode(writeSavedFile(given)));
    expect([opened.problems, opened.state]).toEqual([[], given]);
  };
  await fc.assert(fc.asyncProperty(arbitraryState(study), survives), { seed: 2, numRuns: 15 });
});

test('a table too large for a link is kept, and once for all the pins that share it', async () => {
  const measurements = Array.from({ length: 50_000 }, (_, k) => `${k / 49_999},${Math.sin(k)}`).join('\n');
  const scene = (alpha) => ({ example: 'ex1', set: { alpha, measurements } });
  const state = { study: FILE.study, scene: scene(0.3), view: { ...PLAIN_VIEW, pins: [scene(0.4), scene(0.6)] } };
  const text = writeSavedFile(state);
  expect(text.length).toBeLessThan(1.1 * measurements.length);
  expect((await readSavedFile(text)).state).toEqual(state);
});

test('a file saved again by a Windows editor opens', async () => {
  for (const encoding of ['utf8', 'utf16le']) {
    const opened = await readSavedFile(Buffer.from(`\ufeff${JSON.stringify(FILE)}\r\n`, encoding));
    expect([opened.problems, opened.state.scene.example]).toEqual([[], 'ex2']);
  }
});

test('what is valid is kept, and the rest is named', async () => {
  const opened = await open({
    version: 2,
    sett: {},
    set: { alpha: 7, nx: 64, T: '1/2', nt: [3], alhpa: 1 },
    view: { tab: 'sweep', mode: 'kiosk', 'data.camera': '1,2' },
    pins: [{ example: 'ex9' }, 4],
  });
  expect(opened.state).toEqual({
    study: FILE.study,
    scene: { example: 'ex2', set: { nx: 64, T: 0.5 } },
    view: { tab: 'sweep', figures: {}, pins: [{ example: 'ex1', set: {} }] },
  });
  const named = [
    'format 2',
    '"sett"',
    'not 7',
    '"nt" must be',
    'did you mean alpha',
    'kiosk',
    'camera',
    '"pins"',
    'ex9',
  ];
  for (const words of named) expect(messagesOf(opened)).toContain(words);
});

test.each([
  ['', /not JSON/],
  ['{"format": "fracscope", "ver', /cut off/],
  ['[1]', /not saved by Fracscope/],
  ['{"format": "fracscope"}', /names no study/],
  ['{"format": "fracscope", "study": "constructor"}', /"constructor"/],
  [`${'['.repeat(100_000)}${']'.repeat(100_000)}`, /not saved by Fracscope/],
  [new Uint8Array(MAX_BYTES + 1), /limit of 32 MB/],
])('a file with nothing to open is refused (%#)', async (content, words) => {
  await expect(readSavedFile(content)).rejects.toThrow(words);
});

test('anything at all gives a valid state or a worded error', async () => {
  const key = fc.constantFrom(
    'alpha',
    'source',
    'rule',
    'measurements.z',
    'source.same',
    '__proto__',
    'tab',
    'a.frame',
  );
  const record = fc.dictionary(key, fc.oneof(fc.jsonValue(), fc.double(), fc.string()));
  const part = fc.oneof(record, fc.jsonValue());
  const scene = { example: fc.oneof(fc.constant('custom'), fc.jsonValue()), set: part };
  const parts = fc.record({ ...scene, view: part, pins: fc.oneof(fc.array(fc.record(scene)), part) });
  const files = parts.map((given) => JSON.stringify({ ...FILE, ...given }));
  const cut = fc.tuple(files, fc.nat(200)).map(([text, length]) => text.slice(0, length));
  const reads = async (content) => {
    const opened = await readSavedFile(content).catch((error) => error);
    if (opened instanceof Error) return void expect(opened).toBeInstanceOf(InputError);
    for (const each of [opened.state.scene, ...opened.state.view.pins])
      expect(resolve(opened.study, each).problems).toEqual([]);
  };
  const contents = fc.oneof(files, files, cut, fc.json(), fc.string({ unit: 'binary' }), fc.uint8Array());
  await fc.assert(fc.asyncProperty(contents, reads), { seed: 3, numRuns: 400 });
});
