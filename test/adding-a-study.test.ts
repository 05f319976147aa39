import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../src/engine/run';
import { expectWellFormed } from './support/figures';
import { readPage, ROOT } from './support/manual';

const FOLDER = 'src/studies/relaxation';

/** Each block of source follows the mention of its path. */
const files = readPage('docs/adding-a-study.md')
  .blocks.filter(({ language }) => ['ts', 'json'].includes(language))
  .map(({ before, code }) => ({ path: before.match(new RegExp(`${FOLDER}/[\\w.]+`, 'g')).at(-1), code }));

let project;
let runnable;

// A copy of the tree made of links, so that the study's imports resolve and nothing is written to the checkout.
beforeAll(async () => {
  project = mkdtempSync(join(tmpdir(), 'fracscope-study-'));
  mkdirSync(join(project, FOLDER), { recursive: true });
  for (const layer of readdirSync(join(ROOT, 'src')).filter((name) => name !== 'studies'))
    symlinkSync(join(ROOT, 'src', layer), join(project, 'src', layer), 'junction');
  for (const { path, code } of files) writeFileSync(join(project, path), code);
  const compilerOptions = { types: [], incremental: false, tsBuildInfoFile: null };
  const config = { extends: join(ROOT, 'tsconfig.json'), compilerOptions, include: [FOLDER] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  symlinkSync(join(ROOT, 'node_modules'), join(project, 'node_modules'), 'junction');
  const load = (name) => import(join(project, FOLDER, name));
  runnable = { ...(await load('definition.ts')), ...(await load('solver.ts')) };
});

afterAll(() => rmSync(project, { recursive: true }));

test('the study takes under 100 lines', () => {
  const source = files.filter(({ path }) => path.endsWith('.ts')).map(({ code }) => code);
  expect(source.join('').split('\n').length).toBeLessThan(100);
});

test('it type-checks', () => {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '--project', project], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test('it meets its case, and converges at the first order that its notes claim', () => {
  const [{ example, set, expect: expected }] = JSON.parse(files.find(({ path }) => path.endsWith('.json')).code);
  expect(run(runnable, { example, set }).metrics.error).toBeCloseTo(expected.error.value, 12);
  const error = (nt) => run(runnable, { example, set: { nt } }).metrics.error;
  expect(Math.log2(error(2048) / error(4096))).toBeCloseTo(1, 1);
});

test('it draws its example and its prompts, and refuses a value beyond its limits', () => {
  for (const scene of [{ example: 'ex1' }, ...runnable.study.prompts]) {
    const figures = run(runnable, scene).figures();
    expect(figures).toHaveLength(1);
    expectWellFormed(figures, { drawn: true });
  }
  expect(() => run(runnable, { example: 'ex1', set: { alpha: 2 } })).toThrow(/alpha must be/);
});
