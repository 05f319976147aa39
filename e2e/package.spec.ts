import { expect } from '@playwright/test';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { createStaticServer } from '../src/cli/static-server';
import { ROOT } from '../test/support/manual';
import { test } from './support/installed';

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const CONSUMER = readFileSync(join(import.meta.dirname, 'support/consumer.ts'), 'utf8');

const EXPECTED = {
  studies: expect.arrayContaining(['anomalous-diffusion', 'order-weight']),
  title: 'The Mittag-Leffler function',
  errorMax: expect.closeTo(5.1545e-6, 9),
  points: expect.any(Number),
  link: '#/caputo-ode?v=1&example=ex1&alpha=0.3&nt=64',
  measurements: true,
  solution: expect.closeTo(2, 12),
  real: expect.closeTo(0.018795888861416754, 15),
  imaginary: expect.closeTo(Math.sin(1), 15),
  refused: 'example',
};

/** Builds a page around a script, as a user of Vite would. */
async function bundle(project, name, script) {
  project.write(`${name}/index.html`, '<script type="module" src="./main.ts"></script>');
  project.write(`${name}/main.ts`, script);
  const warnings = [];
  const rolldownOptions = { onwarn: ({ message }) => warnings.push(message), checks: { pluginTimings: false } };
  const root = join(project.folder, name);
  const { output } = await build({ root, configFile: false, logLevel: 'error', build: { rolldownOptions } });
  expect(warnings).toEqual([]);
  return { site: join(root, 'dist'), chunks: output.filter(({ type }) => type === 'chunk') };
}

// One worker, and so one installation.
test.describe.configure({ mode: 'default' });

test('the package brings no other, and carries the licences of what it bundles', ({ project }) => {
  const modules = join(project.folder, 'node_modules');
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['fracscope']);
  const read = (path) => readFileSync(join(modules, 'fracscope/dist', path), 'utf8');
  expect(read('site/licences.md')).toMatch(/^## .*source-serif-4[^]*^## .*plotly\.js/m);
  for (const part of ['site', 'node', 'library'])
    expect(read(`${part}/licences.md`)).toMatch(/^## .*mathjs[^]*^## .*ml-matrix/m);
});

test('the installed command both serves and solves', async ({ project, explorer }) => {
  const report = JSON.parse(project.run('npx', ['fracscope', 'run', EXPECTED.link, '--json']));
  expect(report.metrics.errorMax).toEqual(EXPECTED.errorMax);
  const server = project.start('npx', ['fracscope', '--port', '0']);
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')));
    await explorer.open(address + report.link);
  } finally {
    server.stop();
  }
});

test('the library has types under nodenext and bundler, and runs in Node', ({ project }) => {
  project.write('consumer.ts', `${CONSUMER}\nexport const result = await useEverything();`);
  // With neither the DOM's types nor Node's, and with the package's declarations checked too.
  const strictly = ['consumer.ts', '--strict', '--target', 'es2022', '--lib', 'es2022', '--skipDefaultLibCheck'];
  project.run(process.execPath, [TSC, ...strictly, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit']);
  project.run(process.execPath, [TSC, ...strictly, '--module', 'nodenext']);
  project.write(
    'print.js',
    `const before = Object.keys(globalThis);
    const { result } = await import('./consumer.js');
    console.log(JSON.stringify({ ...result, globals: Object.keys(globalThis).filter((key) => !before.includes(key)) }));`,
  );
  expect(JSON.parse(project.run(process.execPath, ['print.js']))).toEqual({ ...EXPECTED, globals: [] });
});

test('a Vite bundle of the library runs in a page, and loads solvers only as they are used', async ({
  project,
  page,
}) => {
  const { site, chunks } = await bundle(project, 'everything', `${CONSUMER}\nglobalThis.result = useEverything();`);
  const server = createStaticServer(site).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const fetched = [];
    page.on('request', (request) => fetched.push(request.url()));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const result = await page.evaluate(() => globalThis.result);
    expect(result).toEqual(EXPECTED);
    const isSolver = (path) => /\/solver-[\w-]{8}-[\w-]{8}\.js$/.test(path);
    expect(chunks.filter(({ fileName }) => isSolver(fileName)).length).toBeGreaterThanOrEqual(result.studies.length);
    // Two studies were run, and a solver that shares its code with another chunk takes two files.
    expect([2, 3, 4]).toContain(fetched.filter(isSolver).length);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test('a bundle of the Mittag-Leffler function holds no study, parser or matrix code', async ({ project }) => {
  const script = `import { mittagLeffler } from 'fracscope'; globalThis.result = mittagLeffler(0.5, 1, -1);`;
  const { chunks } = await bundle(project, 'function', script);
  const { moduleIds } = chunks.find(({ isEntry }) => isEntry);
  expect(moduleIds.join()).toMatch(/library\/mittag-leffler-/);
  expect(moduleIds.join()).not.toMatch(/library\/(matrix|compile|catalogue|definition|solver)-/);
});
