/** The linearised Crank-Nicolson scheme: the moduli in the nonlinear terms are extrapolated to the middle of each step. */
import { complexArray, complexCopy, complexDifference, type ComplexArray } from '../../numerics/complex';
import { timeGrid } from '../../numerics/grid';
import { keptSteps } from '../../numerics/kept-steps';
import { addScaled, largestModulus } from '../../numerics/vector';
import { atGaussPoints, mass, massProduct, type Elements } from './elements';
import type { HalfStep, StepFailure } from './half-step';
import type { Values } from './parameters';

const MOST_KEPT_STEPS = 100;
/** Data that differ from each other's reflection by less, relative to their size, differ by the rounding of the nodes. */
const MIRROR_ROUNDING = 1e-13;

export interface WaveData {
  initial: ComplexArray;
  /** ∫ f φ_j at a time; absent without a source. */
  load?: (t: number) => ComplexArray;
}

export interface Level {
  t: number;
  /** u and v. */
  waves: ComplexArray[];
}

export interface Evolution {
  /** A few levels, from the first to the last one reached. */
  levels: Level[];
  /** Every time reached, and the masses of u and of v at each. */
  times: Float64Array;
  masses: Float64Array[];
  failure?: StepFailure;
}

interface Wave extends WaveData {
  current: ComplexArray;
  /** The estimate at the middle of the coming step, at the nodes and at the Gauss points. */
  middle: ComplexArray;
  sampled: ComplexArray;
  /** By how much the last half step differed from its estimate. */
  miss: ComplexArray;
}

function reflected({ re, im }: ComplexArray): ComplexArray {
  return { re: re.slice().reverse(), im: im.slice().reverse() };
}

function sizeOf({ re, im }: ComplexArray): number {
  return Math.max(largestModulus(re), largestModulus(im));
}

export function isAbsent({ initial, load }: WaveData): boolean {
  return !load && sizeOf(initial) === 0;
}

/** The equations are symmetric about the centre of the box, so a v that starts as the reflection of u stays so. */
function areMirrored([u, v]: readonly WaveData[]): boolean {
  const image = reflected(u.initial);
  const gap = complexDifference(image, v.initial);
  return !u.load && !v.load && sizeOf(gap) <= MIRROR_ROUNDING * sizeOf(image);
}

/** Writes |own|² + ρ|other|² to `out`. */
function intensity(own: ComplexArray, other: ComplexArray, rho: number, out: Float64Array): Float64Array {
  for (let q = 0; q < out.length; q++) {
    out[q] = own.re[q] ** 2 + own.im[q] ** 2 + rho * (other.re[q] ** 2 + other.im[q] ** 2);
  }
  return out;
}

/** From the half step Y in `middle`: Uⁿ = 2Y − Uⁿ⁻¹, and the next estimate 1.5Uⁿ − 0.5Uⁿ⁻¹. */
function completeStep(current: Float64Array, middle: Float64Array): void {
  for (let j = 0; j < current.length; j++) {
    const next = 2 * middle[j] - current[j];
    middle[j] = 1.5 * next - 0.5 * current[j];
    current[j] = next;
  }
}

/** An estimate misses by nearly as much as the one before it, and allowing for that saves an iteration. */
function solveFromEstimate(
  half: HalfStep,
  g: Float64Array,
  b: ComplexArray,
  { middle, miss }: Wave,
): StepFailure | undefined {
  for (let j = 0; j < middle.re.length; j++) {
    const re = middle.re[j];
    const im = middle.im[j];
    middle.re[j] += miss.re[j];
    middle.im[j] += miss.im[j];
    miss.re[j] = -re;
    miss.im[j] = -im;
  }
  const failure = half(g, b, middle);
  addScaled(miss.re, 1, middle.re);
  addScaled(miss.im, 1, middle.im);
  return failure;
}

/** Makes the move that replaces the estimates of both waves by their half steps, with the sources at time t. */
function halfSteps(
  { rho, T, nt }: Values,
  elements: Elements,
  half: HalfStep,
  waves: readonly Wave[],
): (t: number) => StepFailure | undefined {
  const isMirrored = areMirrored(waves);
  const solved = (isMirrored ? [0] : [0, 1]).filter((k) => !isAbsent(waves[k]));
  const present = waves.filter((wave) => !isAbsent(wave));
  const g = new Float64Array(elements.rule.nodes.length);
  const b = complexArray(elements.interior.length);
  return (t) => {
    for (const { middle, sampled } of present) atGaussPoints(middle, sampled);
    for (const k of solved) {
      const { current, middle, sampled, load } = waves[k];
      massProduct(elements, current, b);
      if (load) {
        const { re, im } = load(t);
        addScaled(b.re, T / nt / 2, im);
        addScaled(b.im, -T / nt / 2, re);
      }
      const failure = solveFromEstimate(half, intensity(sampled, waves[1 - k].sampled, rho, g), b, waves[k]);
      if (failure) return failure;
      if (!Number.isFinite(mass(elements, middle))) return 'overflow';
    }
    if (isMirrored) waves[1].middle = reflected(waves[0].middle);
    return undefined;
  };
}

export function evolve(
  values: Values,
  elements: Elements,
  half: HalfStep,
  data: readonly WaveData[],
  progress: (fraction: number) => void,
): Evolution {
  const { T, nt } = values;
  const times = timeGrid(T, nt);
  const kept = keptSteps(nt, MOST_KEPT_STEPS);
  const waves = data.map((wave) => ({
    ...wave,
    current: complexCopy(wave.initial),
    middle: complexCopy(wave.initial),
    sampled: complexArray(elements.rule.nodes.length),
    miss: complexArray(elements.interior.length),
  }));
  const advance = halfSteps(values, elements, half, waves);
  const masses = waves.map(() => new Float64Array(nt + 1));
  const levels: Level[] = [];
  let failure = advance(times[1] / 2);
  for (let n = 0; ; n++) {
    waves.forEach(({ current }, k) => (masses[k][n] = mass(elements, current)));
    if (n < nt) failure ??= advance((times[n] + times[n + 1]) / 2);
    if (kept.has(n) || failure) levels.push({ t: times[n], waves: waves.map(({ current }) => complexCopy(current)) });
    if (n === nt || failure) {
      return { levels, times: times.slice(0, n + 1), masses: masses.map((all) => all.slice(0, n + 1)), failure };
    }
    for (const { current, middle } of waves) {
      completeStep(current.re, middle.re);
      completeStep(current.im, middle.im);
    }
    progress(n / nt);
  }
}
