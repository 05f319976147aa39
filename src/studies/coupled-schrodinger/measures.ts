import type { ComplexFormula } from '../../formula/formula';
import {
  complexArray,
  complexDifference,
  largestComplexModulus,
  moduli,
  type ComplexArray,
} from '../../numerics/complex';
import { interpolate } from '../../numerics/interpolation';
import { toeplitzProduct } from '../../numerics/transforms/toeplitz';
import { dot, largestModulus, sum, weightedNorm, withZeroEnds } from '../../numerics/vector';
import { atGaussPoints, mass, type Elements } from './elements';
import type { Values } from './parameters';
import type { Level } from './scheme';

/** The exact u and v; an absent one is zero. */
export type ExactWaves = readonly (ComplexFormula | undefined)[];

/** Qⁿ/Q⁰ − 1, for a wave that starts with some mass. */
export function massDrift(masses: Float64Array): Float64Array | undefined {
  return masses[0] > 0 ? masses.map((value) => value / masses[0] - 1) : undefined;
}

export function waveMetrics(
  { probeX }: Values,
  elements: Elements,
  { waves: [u, v] }: Level,
): Record<string, number | undefined> {
  const heights = moduli(u);
  const peak = largestModulus(heights);
  const density = heights.map((height) => (height / peak) ** 2);
  return {
    mass: mass(elements, u),
    massV: mass(elements, v),
    peak,
    peakV: largestComplexModulus(v),
    centre: peak > 0 ? dot(elements.interior, density) / sum(density) : undefined,
    probeRe: interpolate(elements.nodes, withZeroEnds(u.re), probeX),
    probeIm: interpolate(elements.nodes, withZeroEnds(u.im), probeX),
  };
}

export function errorMetrics(
  { interior, rule }: Elements,
  { t, waves }: Level,
  exact: ExactWaves,
): Record<string, number> {
  const errors = (wave: ComplexArray, k: number, x: Float64Array): Float64Array => {
    const truth = exact[k]?.sample(x, t) ?? complexArray(x.length);
    return moduli(complexDifference(wave, truth));
  };
  const norms = waves.map((wave, k) =>
    weightedNorm(errors(atGaussPoints(wave, complexArray(rule.nodes.length)), k, rule.nodes), rule.weights),
  );
  return {
    errorMax: Math.max(...waves.map((wave, k) => largestModulus(errors(wave, k, interior)))),
    errorL2: Math.hypot(...norms),
  };
}

/** How fast the phase of a wave turns: by dispersion, γ z*Az/z*Mz, or by its own intensity, whichever is faster. */
export function phaseRate(
  { kappa, lambda }: Values,
  elements: Elements,
  stiffness: Float64Array,
  z: ComplexArray,
): number {
  const size = mass(elements, z);
  if (size === 0) return 0;
  const multiply = toeplitzProduct(stiffness);
  const image = new Float64Array(stiffness.length);
  const energy = (part: Float64Array): number => {
    multiply(part, image);
    return dot(part, image);
  };
  const dispersion = (kappa * (energy(z.re) + energy(z.im))) / size ** 2;
  return Math.max(dispersion, Math.abs(lambda) * largestComplexModulus(z) ** 2);
}
