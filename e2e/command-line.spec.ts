import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, fracscope, test } from './support/fixtures';
import { DIST } from './support/site';

const CLI = join(DIST, 'node/cli.js');
const command = (args, input) =>
  spawnSync(process.execPath, [CLI, ...args], {
    input,
    encoding: 'utf8',
    env: { ...process.env, NODE_NO_WARNINGS: '1' },
  });

test('list describes the studies', () => {
  expect(fracscope('list').map(({ id }) => id)).toContain('caputo-ode');
  expect(fracscope('list', 'caputo-ode').parameters).toContainEqual(
    expect.objectContaining({ name: 'nt', default: 128 }),
  );
  expect(command(['run', 'caputo-ode', '--help']).stdout).toMatch(/nt = 128\n.*a whole number from 2 to 65536/);
});

test('run prints a report whose link gives the same report, and writes the figures', () => {
  const out = test.info().outputPath('figures');
  const report = fracscope('run', 'source-landweber', '--example', 'ex2', '--set', 'alpha=1/4', '--out', out);
  expect(Object.keys(report)).toEqual(['study', 'example', 'values', 'metrics', 'warnings', 'link']);
  expect(report.link).toBe('#/source-landweber?v=1&example=ex2&alpha=0.25');
  expect(fracscope('run', report.link)).toEqual(report);
  expect(readdirSync(out)).toEqual(expect.arrayContaining(['reconstruction.csv', 'l-curve.csv']));
  expect(readFileSync(join(out, 'reconstruction.csv'), 'utf8').trim().split('\n')).toHaveLength(52);
});

test('batch answers every line in order, and goes on after an error', () => {
  const lines = [
    '{"study":"caputo-ode","set":{"nt":8},"note":1}',
    'not JSON',
    '',
    '{"study":"caputo-ode","set":{"nt":null}}',
    '{"study":"mittag-leffler"}',
  ];
  const answers = command(['batch'], lines.join('\r\n'))
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(answers).toMatchObject([
    { values: { nt: 8 } },
    { error: 'the line is not JSON' },
    { error: expect.stringContaining('nt') },
    { example: 'ex1' },
  ]);
});

test('verify shows known mismatches, and passes', () => {
  const { status, stdout } = command(['verify', 'caputo-ode']);
  expect(stdout).toMatch(/known mismatch: /);
  expect(stdout).toMatch(/ 0 unexpected\n$/);
  expect(status).toBe(0);
});

for (const [args, message] of [
  ['run caputo-ode --set alpha=7', /alpha must be a number from 0.001 to 1, not 7/],
  ['run caputo-ode --set alhpa=0.5', /"alhpa"; did you mean alpha/],
  ['run caputo-ode --example custom --set f=sin(u', /^fracscope: f: /],
  ['run caputo-ode --example ex9', /no example "ex9"; it has ex1/],
  ['run #/caputo-ode?nt=1', /nt must be a whole number/],
  ['run caputo', /unknown study "caputo"/],
  ['run source-landweber --measurements missing.csv', /missing.csv: there is no such file/],
  ['run caputo-ode --sett x', /--sett/],
  ['serve --port http', /--port must be/],
  ['solve', /unknown command "solve"/],
]) {
  test(`${args} exits 2 with one line`, () => {
    const { status, stdout, stderr } = command(args.split(' '));
    expect([status, stdout, stderr.trim().split('\n').length]).toEqual([2, '', 1]);
    expect(stderr).toMatch(message);
  });
}

test('serve gives the explorer, and nothing outside the build', async ({ explorer }) => {
  const server = spawn(process.execPath, [CLI, '--port', '0']);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
    await explorer.open(`${address}#/caputo-ode`);
    for (const path of ['/../node/cli.js', '/%2e%2e/node/cli.js', '/assets/..%2f..%2fnode/cli.js', '/%', '/assets']) {
      const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
      expect(response.resume().statusCode, path).toBe(404);
    }
  } finally {
    server.kill();
  }
});
