import { expect } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../test/support/manual';
import { test as base } from './fixtures';
import { DIST } from './site';

const LONGEST_COMMAND_MS = 300_000;

/** A user's project outside the checkout, in which npm keeps off the network and has a cache of its own. */
class Project {
  constructor(scratch) {
    this.folder = join(scratch, 'project');
    const inherited = Object.entries(process.env).filter(([name]) => !/^npm_|^FORCE_COLOR$/i.test(name));
    const npm = { offline: 'true', audit: 'false', update_notifier: 'false', cache: join(scratch, 'cache') };
    const settings = Object.entries(npm).map(([name, value]) => [`npm_config_${name}`, value]);
    this.env = Object.fromEntries([...inherited, ...settings]);
    this.write('package.json', '{ "private": true, "type": "module" }');
  }

  write(path, text) {
    mkdirSync(join(this.folder, path, '..'), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }

  /** Runs a command that must succeed, and returns what it printed. */
  run(command, args, folder = '.') {
    const options = { cwd: join(this.folder, folder), env: this.env, encoding: 'utf8', timeout: LONGEST_COMMAND_MS };
    const { status, stdout, stderr } = spawnSync(command, args, options);
    expect(status, `${stdout}${stderr}`).toBe(0);
    return stdout;
  }

  /** Starts a command in a process group of its own, so that `stop` reaches what npx has started. */
  start(command, args) {
    const child = spawn(command, args, { cwd: this.folder, env: this.env, detached: true });
    return { stdout: child.stdout, stop: () => process.kill(-child.pid) };
  }
}

/** Packs a copy of the built package that lacks `prepare`, which npm 10 would run even with --ignore-scripts. */
function install(project, staging) {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  delete manifest.scripts.prepare;
  cpSync(DIST, join(staging, 'dist'), { recursive: true });
  writeFileSync(join(staging, 'package.json'), JSON.stringify(manifest));
  const file = project.run('npm', ['pack', '--silent', staging]).trim();
  project.run('npm', ['install', '--silent', `./${file}`]);
}

export const test = base.extend({
  project: [
    async ({ browserName }, use) => {
      const scratch = mkdtempSync(join(tmpdir(), `fracscope-${browserName}-`));
      try {
        const project = new Project(scratch);
        install(project, join(scratch, 'staging'));
        await use(project);
      } finally {
        rmSync(scratch, { recursive: true });
      }
    },
    { scope: 'worker', timeout: LONGEST_COMMAND_MS },
  ],
});
