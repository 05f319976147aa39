import { complexArray, type ComplexArray } from '../complex';
import { findJumps } from '../jumps';
import { gaussLegendre } from '../quadrature/gauss';
import { compositeGauss } from '../quadrature/panels';
import { fourierPlan } from './fourier';

/** Gives about twelve digits for a wave that turns by a right angle across a panel. */
const NODES_PER_PANEL = 6;
/** Each jump costs a direct sum over the modes, so a function with more than this is taken as sampled. */
const MOST_JUMPS = 64;

type Sampler = (x: Float64Array) => Float64Array;

/**
 * (2/L) ∫₀^L f(x) exp(iπnx/L) dx for n < count: cosine coefficients in `re`, sine coefficients in `im`. Unlike a
 * discrete sine or cosine transform, it keeps its accuracy whatever f does at the ends, and across jumps.
 *
 * Gauss's rule on equal panels, of which there should be at least 2·count. The same node of every panel makes a
 * uniform grid, and so each node takes one FFT. A panel with a jump is split there and summed directly.
 */
export function halfRangeCoefficients(sample: Sampler, length: number, count: number, panels: number): ComplexArray {
  // From here on, positions are measured in panels.
  const f: Sampler = (positions) => sample(positions.map((position) => length * (position / panels)));
  const offsets = gaussLegendre(NODES_PER_PANEL, 0, 1).nodes;
  const positions = new Float64Array(NODES_PER_PANEL * panels);
  for (let p = 0, k = 0; p < panels; p++) for (let q = 0; q < NODES_PER_PANEL; q++) positions[k++] = p + offsets[q];
  const values = f(positions).slice();
  const found = findJumps((position) => f(Float64Array.of(position))[0], positions, values);
  const jumps = found.length > MOST_JUMPS ? [] : found;

  const coefficients = complexArray(count);
  for (const panel of new Set(jumps.map(Math.floor))) {
    values.fill(0, panel * NODES_PER_PANEL, (panel + 1) * NODES_PER_PANEL);
    addSplitPanel(coefficients, f, [panel, ...jumps.filter((jump) => Math.floor(jump) === panel), panel + 1], panels);
  }
  addWholePanels(coefficients, values, panels);
  return coefficients;
}

function addSplitPanel({ re, im }: ComplexArray, f: Sampler, breakpoints: number[], panels: number): void {
  const { nodes, weights } = compositeGauss(NODES_PER_PANEL, breakpoints);
  f(nodes).forEach((value, node) => {
    const term = (2 * weights[node] * value) / panels;
    for (let n = 0; n < re.length; n++) {
      const angle = (Math.PI * n * nodes[node]) / panels;
      re[n] += term * Math.cos(angle);
      im[n] += term * Math.sin(angle);
    }
  });
}

function addWholePanels({ re, im }: ComplexArray, values: Float64Array, panels: number): void {
  const { nodes, weights } = gaussLegendre(NODES_PER_PANEL, 0, 1);
  const sums = complexArray(2 * panels);
  nodes.forEach((offset, node) => {
    sums.re.fill(0);
    sums.im.fill(0);
    for (let p = 0; p < panels; p++) sums.re[p] = values[p * NODES_PER_PANEL + node];
    fourierPlan(2 * panels).forward(sums);
    const weight = (2 * weights[node]) / panels;
    for (let n = 0; n < re.length; n++) {
      const angle = (Math.PI * n * offset) / panels;
      const cos = weight * Math.cos(angle);
      const sin = weight * Math.sin(angle);
      re[n] += cos * sums.re[n] + sin * sums.im[n];
      im[n] += sin * sums.re[n] - cos * sums.im[n];
    }
  });
}
