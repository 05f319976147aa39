import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError } from '../engine/input-error';
import { quote } from '../engine/wording';

type Parsed<Options extends ParseArgsConfig['options']> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

export function readArguments<const Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
  mostPositionals: number,
): Parsed<Options> {
  let parsed: Parsed<Options>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\.\s|\n/);
    throw new InputError(`${firstSentence}; see fracscope --help`);
  }
  const extra = parsed.positionals.at(mostPositionals);
  if (extra !== undefined) throw new InputError(`unexpected argument ${quote(extra)}; see fracscope --help`);
  return parsed;
}
