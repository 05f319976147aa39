#!/usr/bin/env node
import { version } from '../../package.json';
import { InputError } from '../engine/input-error';
import { unknownName } from '../engine/unknown-name';
import { USAGE } from './usage';

/** Returns the exit status. */
type Command = (args: string[]) => Promise<number>;

const COMMANDS: Record<string, () => Promise<Command>> = {
  serve: async () => (await import('./serve')).serve,
  list: async () => (await import('./list')).list,
  run: async () => (await import('./run')).runCommand,
  batch: async () => (await import('./batch')).batch,
  verify: async () => (await import('./verify')).verify,
};

const BAD_INPUT = 2;
const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args.length === 0 || args[0].startsWith('-') ? ['serve', ...args] : args;
  if (name === 'run' && rest.some(isHelp) && !rest[0].startsWith('-')) return main(['list', rest[0]]);
  if (name === 'help' || args.some(isHelp) || args[0] === '--version') {
    console.log(args[0] === '--version' ? version : USAGE);
    return 0;
  }
  if (!Object.hasOwn(COMMANDS, name)) throw new InputError(unknownName('command', name, Object.keys(COMMANDS)));
  return (await COMMANDS[name]())(rest);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    console.error(`fracscope: ${error.message}`);
    process.exitCode = BAD_INPUT;
  },
);
