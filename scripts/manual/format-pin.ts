import { describeStudy, runStudy } from '../../src/library/index';
import type { Report } from '../../src/library/solve-request';

/** What links to a study lean on. */
interface PinnedStudy {
  parameters: string[];
  choices: Record<string, string[]>;
  metrics: string[];
  examples: Record<string, Pick<Report, 'link' | 'values' | 'metrics'>>;
}

export type Pin = Record<string, PinnedStudy>;

export async function idsOf(study: string): Promise<Omit<PinnedStudy, 'examples'>> {
  const { parameters, metrics } = await describeStudy(study);
  const choices = parameters.flatMap(({ name, options }) => (options ? [[name, options.map(({ id }) => id)]] : []));
  return {
    parameters: parameters.map(({ name }) => name),
    choices: Object.fromEntries(choices),
    metrics: metrics.map(({ name }) => name),
  };
}

/** The pin of these studies as they now stand. */
export async function pinOf(studies: readonly string[]): Promise<Pin> {
  const pin: Pin = {};
  for (const study of studies) {
    pin[study] = { ...(await idsOf(study)), examples: {} };
    for (const { id: example } of (await describeStudy(study)).examples) {
      const { link, values, metrics } = await runStudy({ study, example });
      pin[study].examples[example] = { link, values, metrics };
    }
  }
  return pin;
}

/** All of `pinned`, and whatever keys and list items only `current` has, at any depth. */
export function addToPin<T>(pinned: T | undefined, current: T): T {
  if (Array.isArray(pinned) && Array.isArray(current)) return [...new Set([...pinned, ...current])] as T;
  if (typeof pinned !== 'object' || pinned === null) return pinned ?? current;
  const merged = Object.entries(current as object).map(([key, value]) => [
    key,
    addToPin(pinned[key as keyof T], value),
  ]);
  return { ...pinned, ...Object.fromEntries(merged) };
}
