/** Linear elements with zero ends. A wave is its values at the interior nodes; integrals take three Gauss points an element. */
import { complexArray, type ComplexArray } from '../../numerics/complex';
import { uniformGrid } from '../../numerics/grid';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { compositeGauss } from '../../numerics/quadrature/panels';
import type { QuadratureRule } from '../../numerics/quadrature/rule';

const POINTS = 3;
const { nodes: SHARES, weights: WEIGHTS } = gaussLegendre(POINTS, 0, 1);

export interface Elements {
  /** With both ends. */
  nodes: Float64Array;
  interior: Float64Array;
  width: number;
  rule: QuadratureRule;
}

/** A real symmetric tridiagonal matrix. */
export interface Bands {
  diagonal: Float64Array;
  beside: Float64Array;
}

export function linearElements(start: number, end: number, count: number): Elements {
  const nodes = uniformGrid(start, end, count);
  return { nodes, interior: nodes.slice(1, -1), width: (end - start) / count, rule: compositeGauss(POINTS, nodes) };
}

/** Writes the wave at the Gauss points to `out`. */
export function atGaussPoints({ re, im }: ComplexArray, out: ComplexArray): ComplexArray {
  interpolatePart(re, out.re);
  interpolatePart(im, out.im);
  return out;
}

function interpolatePart(values: Float64Array, out: Float64Array): void {
  let left = 0;
  for (let element = 0; element <= values.length; element++) {
    const right = element < values.length ? values[element] : 0;
    for (let q = 0; q < POINTS; q++) out[POINTS * element + q] = left + SHARES[q] * (right - left);
    left = right;
  }
}

/** Writes M z to `out`, where M = tridiag(h/6, 2h/3, h/6). */
export function massProduct({ width }: Elements, z: ComplexArray, out: ComplexArray): ComplexArray {
  const last = z.re.length - 1;
  for (const part of ['re', 'im'] as const) {
    const [values, result] = [z[part], out[part]];
    for (let j = 0; j <= last; j++) {
      result[j] = (width / 6) * ((j > 0 ? values[j - 1] : 0) + 4 * values[j] + (j < last ? values[j + 1] : 0));
    }
  }
  return out;
}

/** √(z* M z), the L² norm. */
export function mass({ width }: Elements, { re, im }: ComplexArray): number {
  let total = 2 * (re[0] * re[0] + im[0] * im[0]);
  for (let j = 1; j < re.length; j++) total += re[j] * (2 * re[j] + re[j - 1]) + im[j] * (2 * im[j] + im[j - 1]);
  return Math.sqrt((width / 3) * total);
}

/** Writes ∫ g φ_j φ_l to `out`, for g at the Gauss points. */
export function weightedMass({ width }: Elements, g: Float64Array, { diagonal, beside }: Bands): void {
  for (let j = 0; j < diagonal.length; j++) {
    let own = 0;
    let shared = 0;
    for (let q = 0; q < POINTS; q++) {
      const s = SHARES[q];
      const falling = g[POINTS * (j + 1) + q] * (1 - s);
      own += WEIGHTS[q] * (g[POINTS * j + q] * s * s + falling * (1 - s));
      shared += WEIGHTS[q] * falling * s;
    }
    diagonal[j] = width * own;
    if (j < beside.length) beside[j] = width * shared;
  }
}

/** ∫ f φ_j, for f at the Gauss points. */
export function load({ width, interior }: Elements, f: ComplexArray): ComplexArray {
  const result = complexArray(interior.length);
  for (let j = 0; j < interior.length; j++) {
    for (let q = 0; q < POINTS; q++) {
      const rising = width * WEIGHTS[q] * SHARES[q];
      const falling = width * WEIGHTS[q] - rising;
      result.re[j] += rising * f.re[POINTS * j + q] + falling * f.re[POINTS * (j + 1) + q];
      result.im[j] += rising * f.im[POINTS * j + q] + falling * f.im[POINTS * (j + 1) + q];
    }
  }
  return result;
}
