import { complexArray, type ComplexArray } from '../complex';
import { gaussLegendre } from '../quadrature/gauss';
import { fourierPlan } from './fourier';

/** Gives about twelve digits for a wave that turns by a right angle across a panel. */
const NODES_PER_PANEL = 6;

/**
 * (2/L) ∫₀^L f(x) exp(iπnx/L) dx for n < count: cosine coefficients in `re`, sine coefficients in `im`. Unlike a
 * discrete sine or cosine transform, it keeps its accuracy whatever f does at the ends.
 *
 * Gauss's rule on equal panels, of which there should be at least 2·count. The same node of every panel makes a
 * uniform grid, and so each node takes one FFT.
 */
export function halfRangeCoefficients(
  sample: (x: Float64Array) => Float64Array,
  length: number,
  count: number,
  panels: number,
): ComplexArray {
  const { nodes, weights } = gaussLegendre(NODES_PER_PANEL, 0, 1);
  const coefficients = complexArray(count);
  const sums = complexArray(2 * panels);
  const x = new Float64Array(panels);
  nodes.forEach((offset, node) => {
    for (let p = 0; p < panels; p++) x[p] = length * ((p + offset) / panels);
    sums.re.fill(0).set(sample(x));
    sums.im.fill(0);
    fourierPlan(2 * panels).forward(sums);
    const weight = (2 * weights[node]) / panels;
    for (let n = 0; n < count; n++) {
      const angle = (Math.PI * n * offset) / panels;
      const cos = weight * Math.cos(angle);
      const sin = weight * Math.sin(angle);
      coefficients.re[n] += cos * sums.re[n] + sin * sums.im[n];
      coefficients.im[n] += sin * sums.re[n] - cos * sums.im[n];
    }
  });
  return coefficients;
}
