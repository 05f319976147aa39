import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

/** Runs a command line in the project's folder, and says whether it succeeded. */
export function succeeds(command, options = {}) {
  return spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit', ...options }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
