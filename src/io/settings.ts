import type { Settings, Value } from '../engine/parameter';
import { findParameter } from '../engine/resolve';
import type { Problem, Study } from '../engine/study';
import { quote } from '../engine/wording';
import { FormulaError } from '../formula/formula-error';
import { readPlainNumber } from '../formula/plain-number';

/** Reads `0.5`, `1/3` or `pi/2`. The formula parser is fetched only when it is needed. Throws a `FormulaError`. */
export async function readTypedNumber(text: string): Promise<number> {
  return readPlainNumber(text) ?? (await import('../formula/number')).readNumber(text);
}

/** Gives values that came as text or JSON the types of their parameters. Those that have none are left out, as problems. */
export async function readSettings(
  study: Study,
  entries: Iterable<readonly [string, unknown]>,
  problems: Problem[],
): Promise<Settings> {
  const settings = new Map<string, Value>();
  for (const [name, given] of entries) {
    if (typeof given !== 'string' && typeof given !== 'number') {
      problems.push({
        parameter: name,
        message: `${quote(name)} must be a number or text, not ${quote(JSON.stringify(given))}`,
      });
      continue;
    }
    try {
      const numeric = findParameter(study, name)?.kind === 'number';
      settings.set(name, numeric && typeof given === 'string' ? await readTypedNumber(given) : given);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      problems.push({ parameter: name, message: `${name} must be a number, not ${quote(given)} (${error.message})` });
    }
  }
  return Object.fromEntries(settings);
}
