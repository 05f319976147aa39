import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createStaticServer } from '../../src/cli/static-server';

/** `DIST` names another build to test. */
export const DIST = process.env.DIST ?? join(import.meta.dirname, '../../dist');

const SUB_PATH = 'courses/fracscope/';

/** Serves a copy of the production build under a sub-path, as a static host would. */
export async function hostSite() {
  const root = mkdtempSync(join(tmpdir(), 'fracscope-site-'));
  const folder = join(root, SUB_PATH);
  cpSync(join(DIST, 'site'), folder, { recursive: true });
  const server = createStaticServer(root).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/${SUB_PATH}`,
    folder,
    close() {
      server.closeAllConnections();
      server.close();
      rmSync(root, { recursive: true, force: true });
    },
  };
}
