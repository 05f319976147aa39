// Installs the packages unless those of the current lock file are there already.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, succeeds } from './run.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19))
  fail(`Fracscope needs Node 20.19 or later; this is ${process.version}.`);

const stamp = join(ROOT, 'node_modules', '.fracscope-lock');
const lock = createHash('sha256')
  .update(readFileSync(join(ROOT, 'package-lock.json')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  console.log('Installing the packages…');
  // No package needs its install script, and ours would build what the caller builds next.
  if (!succeeds('npm ci --include=dev --ignore-scripts --no-audit --no-fund'))
    fail('The packages could not be installed.');
  writeFileSync(stamp, lock);
}
