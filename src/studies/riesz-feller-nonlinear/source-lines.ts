import type { RealFormula } from '../../formula/formula';
import type { ComplexArray } from '../../numerics/complex';
import { addScaledAt } from '../../numerics/linear/kernels';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { gradedGauss } from '../../numerics/quadrature/panels';
import type { QuadratureRule } from '../../numerics/quadrature/rule';
import { rowSpectra } from '../../numerics/transforms/real-rows';

/** On the first step the substitution t = w¹⁰ smooths a source as singular as t^(−0.9). */
const FIRST_STEP_NODES = 16;
const FIRST_STEP_POWER = 10;

/**
 * The spectra, at both ends of every step, of the source's least-squares line on that step: ∫ (4 − 6v) s dv and
 * ∫ (6v − 2) s dv. The source is never sampled at t = 0, where it may be infinite.
 */
export function sourceLines(
  source: RealFormula,
  nodes: Float64Array,
  T: number,
  steps: number,
): [ComplexArray, ComplexArray] {
  const nx = nodes.length;
  const [atStart, atEnd] = [new Float64Array(steps * nx), new Float64Array(steps * nx)];
  const integrate = (rule: QuadratureRule, first: number, count: number): void =>
    rule.nodes.forEach((v, k) => {
      const times = new Float64Array(count).map((_, j) => ((first + j + v) * T) / steps);
      const samples = source.grid(nodes, times);
      addScaledAt(atStart, first * nx, rule.weights[k] * (4 - 6 * v), samples, 0, samples.length);
      addScaledAt(atEnd, first * nx, rule.weights[k] * (6 * v - 2), samples, 0, samples.length);
    });
  integrate(gradedGauss(FIRST_STEP_NODES, 0, 1, FIRST_STEP_POWER), 0, 1);
  integrate(gaussLegendre(2, 0, 1), 1, steps - 1);
  return [rowSpectra(atStart, nx), rowSpectra(atEnd, nx)];
}
