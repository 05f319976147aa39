/** The two methods differ only in how they test the residual u − u(x, 0) + ∫₀ᵗ H ds against zero. */
import { interiorGrid } from '../../numerics/grid';
import { identityMatrix, matrixFromRows, tabulateMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { combineRows } from '../../numerics/linear/products';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { compositeGauss, gradedGauss } from '../../numerics/quadrature/panels';
import { integrate, type QuadratureRule } from '../../numerics/quadrature/rule';
import { chebyshevTable, scaleRows } from './basis';
import type { Values } from './parameters';

/** Linear functionals, one to a row, of the values at some nodes. */
export interface Tests {
  nodes: Float64Array;
  matrix: Matrix;
}

export interface Projection {
  space: Tests;
  /** In time, of a function itself. */
  value: Tests;
  /** In time, of its integral from 0. */
  integral: Tests;
}

const PANEL_NODES = 16;
/** t = z³ smooths the fractional powers of t that sources often have. */
const GRADING = 3;
/** Above this order the singular term has all but vanished, and its integral 1/(2 − β) is unsafe. */
const LAST_SINGULAR_ORDER = 1.999;

/** The residual vanishes at the interior points of an even grid. */
function collocation({ degree, length, T }: Values): Projection {
  const atPoints = (end: number): Tests => ({
    nodes: interiorGrid(0, end, degree + 2),
    matrix: identityMatrix(degree + 1),
  });
  const value = atPoints(T);
  const panels = [gradedGauss(PANEL_NODES, 0, value.nodes[0], GRADING), compositeGauss(PANEL_NODES, value.nodes)];
  const nodes = Float64Array.from(panels.flatMap((rule) => [...rule.nodes]));
  const weights = panels.flatMap((rule) => [...rule.weights]);
  const matrix = tabulateMatrix(degree + 1, nodes.length, (n, r) => (r < (n + 1) * PANEL_NODES ? weights[r] : 0));
  return { space: atPoints(length), value, integral: { nodes, matrix } };
}

/**
 * Gauss's rule in z for x = l sin²(πz/2). The Riesz derivative leaves a term (l − x)^(1−β) that the test functions
 * do not damp, so the last weight is corrected to integrate it exactly.
 */
function spaceRule({ degree, length, operator, beta }: Values): QuadratureRule {
  const gauss = gaussLegendre(2 * degree + 48, 0, 1);
  const nodes = gauss.nodes.map((z) => length * Math.sin((Math.PI * z) / 2) ** 2);
  const weights = gauss.nodes.map((z, p) => gauss.weights[p] * ((Math.PI * length) / 2) * Math.sin(Math.PI * z));
  if (operator === 'riesz' && beta <= LAST_SINGULAR_ORDER) {
    const singular = (x: number): number => (length - x) ** (1 - beta);
    const missed = length ** (2 - beta) / (2 - beta) - integrate({ nodes, weights }, singular);
    weights[nodes.length - 1] += missed / singular(nodes[nodes.length - 1]);
  }
  return { nodes, weights };
}

/** Integrals against (s/end) T_m(2s/end − 1), which span the powers s¹..s^(degree+1) but are far better conditioned. */
function moments({ nodes, weights }: QuadratureRule, end: number, degree: number): Tests {
  const factors = nodes.map((node, p) => weights[p] * (node / end));
  return { nodes, matrix: transpose(scaleRows(chebyshevTable(nodes, end, degree), factors)) };
}

/** The residual is orthogonal to xᵐtⁿ. In time, ∫ ρ(t) ∫₀ᵗ H ds dt = ∫ H(s) ∫ₛᵀ ρ dt ds. */
function petrovGalerkin(values: Values): Projection {
  const { degree, length, T } = values;
  const rule = gradedGauss(3 * degree + 16, 0, T, GRADING);
  const tails = Array.from(rule.nodes, (start, r) => {
    const { nodes, weights } = gaussLegendre(degree + 2, start, T);
    const factors = nodes.map((t, g) => rule.weights[r] * weights[g] * (t / T));
    return combineRows(chebyshevTable(nodes, T, degree), factors);
  });
  return {
    space: moments(spaceRule(values), length, degree),
    value: moments(rule, T, degree),
    integral: { nodes: rule.nodes, matrix: transpose(matrixFromRows(tails)) },
  };
}

export const PROJECTIONS: Record<Values['method'], (values: Values) => Projection> = { collocation, petrovGalerkin };
