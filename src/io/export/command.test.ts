import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { arbitraryState } from '../../../test/support/arbitrary-state';
import { runnables } from '../../../test/support/studies';
import { readSettings } from '../settings';
import { commandLine, shellWord } from './command';

/** The arguments that a shell gives to each command. */
function throughShell(commands) {
  const input = ['fracscope() { printf "%s\\0" "$@"; printf "\\n"; }', ...commands].join('\n');
  const lines = execFileSync('sh', { input, encoding: 'utf8' }).split('\n').slice(0, -1);
  return lines.map((line) => line.split('\0').slice(0, -1));
}

test('a shell gives back each word as it was', () => {
  const marks = fc.constantFrom(...'\'"\\$`!*?~#&|;<>(){}[]= -aπ');
  const words = [
    '',
    '$(echo a)',
    "'; echo a; '",
    '~',
    ...fc.sample(fc.string({ unit: marks }), { seed: 5, numRuns: 300 }),
  ];
  expect(throughShell([`fracscope ${words.map(shellWord).join(' ')}`])).toEqual([words]);
});

test('no control character reaches the terminal', () => {
  expect(shellWord('x\n+\t1\u001b[201~\u0015')).toBe("'x + 1\uFFFD[201~\uFFFD'");
});

test('the command of any state sets the same values', async () => {
  for (const { study } of runnables) {
    const scenes = fc.sample(arbitraryState(study), { seed: 6, numRuns: 6 }).map(({ scene }) => scene);
    for (const [k, args] of throughShell(scenes.map((scene) => commandLine(study, scene))).entries()) {
      const { measurements, ...set } = scenes[k].set;
      const entries = args.filter((_, at) => args[at - 1] === '--set').map((arg) => /^(\w+)=(.*)$/s.exec(arg).slice(1));
      expect(args.slice(0, 4)).toEqual(['run', study.id, '--example', scenes[k].example]);
      expect(await readSettings(study, entries, [])).toEqual(set);
      expect(args.includes('--measurements')).toBe(measurements !== undefined);
    }
  }
});
