import type { Scene, Study } from '../../engine/study';

/** The name under which a command expects its table. */
export const MEASUREMENTS_FILE = 'measurements.csv';

/**
 * One word for a POSIX shell. A terminal acts on pasted control characters even between quotes, so none is passed on:
 * white space becomes a space, and the rest, which no valid value holds, the replacement character.
 */
export function shellWord(text: string): string {
  const printable = text.replace(/\p{Cc}/gu, (control) => (/\s/.test(control) ? ' ' : '\uFFFD'));
  return /^\w[\w=.+/-]*$/.test(printable) ? printable : `'${printable.replaceAll("'", "'\\''")}'`;
}

/** The command that computes a scene. */
export function commandLine(study: Study, { example, set }: Required<Scene>): string {
  const options = Object.entries(set).flatMap(([name, value]) =>
    study.parameters[name].kind === 'table'
      ? ['--measurements', MEASUREMENTS_FILE]
      : ['--set', shellWord(`${name}=${value}`)],
  );
  return ['fracscope run', shellWord(study.id), '--example', shellWord(example), ...options].join(' ');
}
