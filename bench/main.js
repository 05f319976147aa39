// npm run bench [-- benchmark ... study ...]: measures the build in dist, and marks each miss of a target.
import { chromium } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, preview } from 'vite';
import { launchOptions } from '../scripts/browser.js';
import { ROOT } from '../scripts/run.js';
import { PAGE_BENCHMARKS } from './page.js';

const DIST = process.env.DIST ?? join(ROOT, 'dist');

async function serve(outDir) {
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Bundled as the product is: a module runner's live bindings would slow the hot loops. */
async function bundleSolvers() {
  const outDir = mkdtempSync(join(tmpdir(), 'fracscope-bench-'));
  const output = { entryFileNames: 'solvers.js' };
  const rolldownOptions = { input: join(ROOT, 'bench/solvers.ts'), preserveEntrySignatures: 'strict', output };
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    build: { outDir, modulePreload: false, rolldownOptions },
  });
  writeFileSync(join(outDir, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(outDir, 'index.html'), '<!doctype html>');
  return outDir;
}

function report(title, rows) {
  console.log(`\n${title}`);
  for (const { name, value, unit, target } of rows) {
    const verdict =
      target === undefined ? '' : `${value > target ? 'MISS: ' : ''}target ${Number(target.toPrecision(3))}`;
    console.log(`  ${name.padEnd(50)}${String(Number(value.toPrecision(3))).padStart(7)} ${unit.padEnd(4)}${verdict}`);
  }
}

const asked = process.argv.slice(2);
const studies = JSON.parse(
  execFileSync(process.execPath, [join(DIST, 'node/cli.js'), 'list', '--json'], { encoding: 'utf8' }),
);
const only = (names) =>
  names.some((name) => asked.includes(name)) ? names.filter((name) => asked.includes(name)) : names;
const ids = only(studies.map(({ id }) => id));

const bundle = await bundleSolvers();
const { SOLVER_BENCHMARKS } = await import(pathToFileURL(join(bundle, 'solvers.js')).href);
const [site, solvers, browser] = await Promise.all([
  serve(join(DIST, 'site')),
  serve(bundle),
  chromium.launch(launchOptions()),
]);
const inverse = studies.filter(({ category }) => category === 'inverse').map(({ id }) => id);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${browser.version()}`);

for (const name of only(Object.keys({ ...SOLVER_BENCHMARKS, ...PAGE_BENCHMARKS }))) {
  if (name in PAGE_BENCHMARKS) {
    report(
      `${name}, in Chromium`,
      await PAGE_BENCHMARKS[name]({ browser, url: site.url, folder: join(DIST, 'site'), inverse }, ids),
    );
    continue;
  }
  report(`${name}, in Node`, await SOLVER_BENCHMARKS[name](ids));
  const page = await browser.newPage();
  await page.goto(solvers.url);
  report(
    `${name}, in Chromium`,
    await page.evaluate(
      async ([benchmark, which]) => (await import('./solvers.js')).SOLVER_BENCHMARKS[benchmark](which),
      [name, ids],
    ),
  );
  await page.close();
}

await Promise.all([site.close(), solvers.close(), browser.close()]);
rmSync(bundle, { recursive: true });
