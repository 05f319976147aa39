/**
 * Runs the manual's commands and scripts against the installed package. What a page shows of their output must be there:
 * a `text output` block after a shell block, or a comment after `console.log`, in which an ellipsis stands for anything.
 */
import { expect } from '@playwright/test';
import { join } from 'node:path';
import { pages } from '../test/support/manual';
import { test } from './support/installed';

const SHELLS = ['sh', 'bash', 'shell'];
const CALLS_FRACSCOPE = /(?:^|[|;&(]|\bnpx|\bdo) *fracscope(?![\w./-])/m;

/** The package is installed already, so the lines that would fetch or build it are left out. */
const SETTING_UP = /^(?:npm|git|cd fracscope)\b.*$/gm;
const SERVE_BRIEFLY = join(import.meta.dirname, 'support/serve-briefly.js');

const PRELUDE = `set -euo pipefail
npx() { [ "$1" = fracscope ]; "$@"; }
fracscope() {
  case "\${1:-serve}" in
    serve | --port*) node "$SERVE_BRIEFLY" "$COMMAND" "$@" ;;
    *) "$COMMAND" "$@" ;;
  esac
}
SERVE_BRIEFLY=$1
COMMAND=$2
`;

function expectShown(output, lines) {
  const escape = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/ +/g, ' +');
  const patterns = lines.map((line) => `^${line.split('…').map(escape).join('.*')}$`);
  expect(output).toMatch(new RegExp(patterns.join('[^]*'), 'm'));
}

// One worker, and so one installation.
test.describe.configure({ mode: 'default' });

for (const { path, blocks } of pages) {
  for (const [index, { language, code, line }] of blocks.entries()) {
    const folder = `${path}-${line}`;

    if (SHELLS.includes(language) && CALLS_FRACSCOPE.test(code)) {
      test(`the commands at ${path}:${line} work`, ({ project }) => {
        project.write(`${folder}/commands.sh`, PRELUDE + code.replace(SETTING_UP, ''));
        const command = join(project.folder, 'node_modules/.bin/fracscope');
        const output = project.run('bash', ['commands.sh', SERVE_BRIEFLY, command], folder);
        const next = blocks[index + 1];
        if (next?.language === 'text output') expectShown(output, next.code.trimEnd().split('\n'));
      });
    }

    // Such a script needs a page or a service worker around it.
    if (language === 'js browser') {
      test(`the browser script at ${path}:${line} parses`, ({ project }) => {
        project.write(`${folder}/example.js`, code);
        project.run(process.execPath, ['--check', 'example.js'], folder);
      });
    }

    if (['js', 'javascript'].includes(language)) {
      test(`the script at ${path}:${line} works`, ({ project }) => {
        project.write(`${folder}/example.js`, code);
        const shown = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, comment]) => comment);
        expectShown(project.run(process.execPath, ['example.js'], folder), shown);
      });
    }
  }
}
