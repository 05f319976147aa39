import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createStaticServer } from '../../src/cli/static-server';
import { Explorer } from './explorer';
import { test as base, expect } from './fixtures';
import { DIST } from './site';

const SUB_PATH = 'courses/fracscope/';

/** A host for one test, which may change what it serves, or go down. */
class OwnSite {
  root = mkdtempSync(join(tmpdir(), 'fracscope-own-site-'));
  folder = join(this.root, SUB_PATH);
  port = 0;
  requests = [];

  get url() {
    return `http://127.0.0.1:${this.port}/${SUB_PATH}`;
  }

  /** The server lists its files as it starts, so it starts again after each change. */
  async start() {
    await this.stop();
    this.server = createStaticServer(this.root).listen(this.port, '127.0.0.1');
    this.server.on('request', ({ url }) => this.requests.push(url));
    await once(this.server, 'listening');
    this.port = this.server.address().port;
  }

  async stop() {
    if (!this.server?.listening) return;
    this.server.close();
    this.server.closeAllConnections();
    await once(this.server, 'close');
  }

  add(path, text) {
    writeFileSync(join(this.root, path), text);
    return this.start();
  }

  /** As a new build would, gives every script a new name and leaves none of the old. Its page has `data-release="next"`. */
  publishNextRelease() {
    const assets = join(this.folder, 'assets');
    const scripts = new Set(readdirSync(assets).filter((name) => name.endsWith('.js')));
    const renamed = (name) => (scripts.has(name) ? `next-${name}` : name);
    const rewrite = (path, more = (text) => text) =>
      writeFileSync(path, more(readFileSync(path, 'utf8').replace(/(?<![\w.-])[\w.-]+\.js\b/g, renamed)));
    for (const name of scripts) {
      rewrite(join(assets, name));
      renameSync(join(assets, name), join(assets, renamed(name)));
    }
    rewrite(join(this.folder, 'index.html'), (text) => text.replace('<html', '<html data-release="next"'));
    rewrite(join(this.folder, 'service-worker.js'), (text) => text.replaceAll('"revision":"', '"revision":"next'));
    return this.start();
  }

  serveAnotherProject(page) {
    rmSync(this.folder, { recursive: true });
    mkdirSync(this.folder);
    return this.add(`${SUB_PATH}index.html`, page);
  }
}

export const test = base.extend({
  ownSite: async ({ browserName }, use) => {
    expect(browserName).toBe('chromium');
    const site = new OwnSite();
    cpSync(join(DIST, 'site'), site.folder, { recursive: true });
    await site.start();
    await use(site);
    await site.stop();
    rmSync(site.root, { recursive: true, force: true });
  },

  explorer: async ({ page, ownSite }, use) => {
    const explorer = new Explorer(page, ownSite);
    await use(explorer);
    expect(explorer.errors).toEqual([]);
  },
});
