import { describeStudy, runStudy } from '../../src/library/index';
import type { Report } from '../../src/library/solve-request';
import { loadRunnable } from '../../src/studies/runnable';
import { roundingSpread } from './rounding';

const RELATIVE = 1e-6;
/** An error or a drift this small is made of rounding. */
const USUAL_FLOOR = 1e-10;
/** A floor is this many times the change that rounding was seen to make. */
const MARGIN = 5;

interface PinnedExample extends Pick<Report, 'link' | 'values' | 'metrics'> {
  /** For the few metrics in which an ill-conditioned solve magnifies rounding beyond the usual tolerance. */
  floors?: Record<string, number>;
}

/** What links to a study lean on. */
interface PinnedStudy {
  parameters: string[];
  choices: Record<string, string[]>;
  metrics: string[];
  examples: Record<string, PinnedExample>;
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

/** How far a metric may be from its pinned value, on any machine. */
export function toleranceOf({ metrics, floors }: PinnedExample, name: string): number {
  return (floors?.[name] ?? USUAL_FLOOR) + RELATIVE * Math.abs(metrics[name]);
}

async function addFloors(study: string, example: string, pinned: PinnedExample): Promise<void> {
  const spreads = roundingSpread(await loadRunnable(study), example, pinned.metrics);
  for (const [name, spread] of Object.entries(spreads)) {
    const floor = Number((MARGIN * spread).toPrecision(1));
    if (floor > toleranceOf(pinned, name)) pinned.floors = { ...pinned.floors, [name]: floor };
  }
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
  // Only now, so that nothing computed with other rounding can reach a pinned value through a cache.
  for (const study of studies) {
    for (const [example, pinned] of Object.entries(pin[study].examples)) await addFloors(study, example, pinned);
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
