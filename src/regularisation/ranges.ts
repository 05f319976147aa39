import { logarithmicGrid } from '../numerics/grid';
import { halfWeights } from './filters';
import { MOST_ITERATIONS } from './names';
import type { Path } from './path';
import { NEGLIGIBLE, type Spectrum } from './singular-system';

/** The parameters at which a path is scanned, ascending. */
interface Ranges {
  /** Those that the heuristic rules search. Beyond them nearly all modes or none pass, and the criteria say nothing. */
  core: number[];
  /** The core and a sparser continuation, out to where the solution no longer changes. */
  whole: number[];
}

/** The heuristic rules ignore singular values below this fraction of the largest. */
const WEAKEST = 1e-7;
const CORE_POINTS_PER_DECADE = 8;
const OUTER_POINTS_PER_DECADE = 2;
/** How far the whole range of weights reaches below and above the core, and the least weight relative to the core's top. */
const BELOW_CORE = 1e-16;
const ABOVE_CORE = 1e6;
const LEAST_WEIGHT = 1e-30;
const DEFAULT_CG_CAP = 200;
/** On a mild problem, a count is searched until the weakest mode passes this share. */
const ALL_BUT_PASSED = 0.99;
const LEAST_MILD_RATIO = 1e-2;

/** Includes both ends exactly. */
function logSpaced(low: number, high: number, perDecade: number): number[] {
  if (!(high > low)) return [low];
  // The margin keeps the count the same when rounding moves a whole number of decades either way.
  const intervals = Math.max(2, Math.ceil(perDecade * Math.log10(high / low) - 1e-6));
  return [low, ...logarithmicGrid(low, high, intervals).subarray(1, -1), high];
}

function ascending(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

function extremes(values: Float64Array): [number, number] {
  let [least, most] = [Infinity, 0];
  for (const value of values) {
    if (value > 0) least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return most > NEGLIGIBLE ** 2 ? [least, most] : [1, 1];
}

/** The weights between which a residual is matched to a target. */
export function weightBracket({ spectrum, method }: Path): readonly [number, number] {
  const [least, most] = extremes(halfWeights(spectrum, method));
  return spectrum.system.bracket ?? [Math.max(BELOW_CORE * least, LEAST_WEIGHT * most), ABOVE_CORE * most];
}

function weightRanges(path: Path): Ranges {
  const [least, most] = extremes(halfWeights(path.spectrum, path.method));
  const low = Math.max(least, most * WEAKEST ** 2);
  const [bottom, top] = weightBracket(path);
  const core = logSpaced(low, most, CORE_POINTS_PER_DECADE);
  const below = logSpaced(bottom, low, OUTER_POINTS_PER_DECADE);
  const above = logSpaced(most, top, OUTER_POINTS_PER_DECADE);
  return { core, whole: ascending([...below, ...core, ...above]) };
}

/**
 * With singular values of one size and data to spare, the best count may pass nearly every mode, and the criteria still
 * mean something there. Otherwise they collapse along with the residual, into false minima.
 */
function isMild({ values, dataCount }: Spectrum): boolean {
  const [least, most] = extremes(values);
  return dataCount > values.length && least >= LEAST_MILD_RATIO * most;
}

/** k steps filter much as the Tikhonov weight 1/(ak) does, and leave about exp(−akσ²) of a mode. */
function landweberRanges({ spectrum }: Path): Ranges {
  const { values, step } = spectrum;
  const [least, most] = extremes(values);
  const knee = Math.min(MOST_ITERATIONS, Math.ceil(1 / (step * Math.max(least, WEAKEST * most) ** 2)));
  const last = isMild(spectrum) ? Math.min(MOST_ITERATIONS, Math.ceil(-Math.log1p(-ALL_BUT_PASSED) * knee)) : knee;
  const counts = [...logSpaced(1, knee, CORE_POINTS_PER_DECADE), ...logSpaced(knee, last, CORE_POINTS_PER_DECADE)];
  const core = ascending(counts.map(Math.round));
  const above = logSpaced(last, MOST_ITERATIONS, OUTER_POINTS_PER_DECADE).map(Math.round);
  return { core, whole: ascending([0, ...core, ...above]) };
}

function truncationRanges({ spectrum: { values, largest, levels, active } }: Path): Ranges {
  const whole = ascending([0, ...levels.filter((_, n) => active[n])]);
  const core = ascending(levels.filter((_, n) => values[n] >= WEAKEST * largest));
  return { core: core.length > 0 ? core : [0], whole };
}

/** As with a weight, the core ends where the weakest mode that counts is half passed, unless the problem is mild. */
function cgRanges(path: Path): Ranges {
  const { values, largest, system } = path.spectrum;
  const weakest = values.indexOf(extremes(values.filter((sigma) => sigma >= WEAKEST * largest))[0]);
  const cap = system.cg?.cap ?? DEFAULT_CG_CAP;
  const passed = isMild(path.spectrum) ? ALL_BUT_PASSED : 0.5;
  const whole = [0];
  let coreEnd = Infinity;
  for (let count = 1; count <= cap && path.reached(count) === count; count++) {
    whole.push(count);
    if (path.filterAt(count).factors[weakest] >= passed) coreEnd = Math.min(coreEnd, count);
  }
  return { core: whole.length > 1 ? whole.slice(1, coreEnd + 1) : whole, whole };
}

const COUNT_RANGES: Partial<Record<string, (path: Path) => Ranges>> = {
  landweber: landweberRanges,
  truncation: truncationRanges,
  cg: cgRanges,
};

export function rangesOf(path: Path): Ranges {
  return path.once('ranges', () => (COUNT_RANGES[path.method] ?? weightRanges)(path));
}
