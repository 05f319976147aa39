import { spacePlane } from '../../engine/field-figures';
import type { Figure, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { nearestIndex } from '../../numerics/interpolation';
import { matrixRow } from '../../numerics/linear/matrix';
import { largestModulus } from '../../numerics/vector';
import type { Values } from './parameters';
import type { Mesh } from './weights';

/** The error map spans this ratio, so that values at rounding level do not flatten it. */
const ERROR_DEPTH = 1e-6;

interface Picture {
  mesh: Mesh;
  u: Float64Array;
  /** These two leave out the lower edges. */
  exact?: Float64Array;
  error?: Float64Array;
}

function surface({ mesh, u }: Picture): Figure {
  return {
    ...spacePlane(mesh.x.nodes, mesh.y.nodes),
    id: 'solution',
    title: 'The solution',
    caption: 'Each value follows from those at smaller x and y, starting from the two lower edges.',

    z: { label: 'u' },
    values: u,
    draw: 'surface',
  };
}

function errorMap({ x, y }: Mesh, error: Float64Array): Figure {
  const largest = largestModulus(error.filter(Number.isFinite));
  const range = largest > 0 ? ([ERROR_DEPTH * largest, largest] as const) : undefined;
  return {
    ...spacePlane(x.nodes.slice(1), y.nodes.slice(1)),
    id: 'error',
    title: 'Error over the domain',
    caption: 'The distance from the exact solution at every node off the two lower edges.',

    z: { label: '|Error|', scale: 'log', switchable: true, range },
    values: error.map(Math.abs),
    draw: 'heatmap',
  };
}

function section({ nx, probeY }: Values, { mesh, u, exact }: Picture): Figure {
  const x = mesh.x.nodes;
  const m = Math.max(1, nearestIndex(mesh.y.nodes, probeY));
  const series: Series[] = [{ label: 'Computed', role: 'result', x, y: u.slice(m * (nx + 1), (m + 1) * (nx + 1)) }];
  if (exact) series.push({ label: 'Exact', role: 'truth', x: x.slice(1), y: exact.slice((m - 1) * nx, m * nx) });
  return {
    kind: 'curves',
    id: 'section',
    title: 'A section',
    caption: `The solution along y = ${formatNumber(mesh.y.nodes[m])}, the line of nodes nearest the probe.`,
    x: { label: 'x' },
    y: { label: 'u' },
    series,
  };
}

function weightRow({ probeX }: Values, { x: { nodes, weights } }: Mesh): Figure {
  const n = Math.max(1, nearestIndex(nodes, probeX));
  const count = Math.max(n, 2) + 1;
  const y = matrixRow(weights, n).slice(0, count);
  return {
    kind: 'curves',
    id: 'weights',
    title: 'One row of weights',
    caption: `The weights of the integral up to x = ${formatNumber(nodes[n])} alternate as in Simpson’s rule, and feel the singularity at its end.`,
    x: { label: 'ξ', range: [nodes[0], nodes[nodes.length - 1]] },
    y: { label: 'Weight' },
    series: [{ label: `Row ${n}`, role: 'result', draw: 'both', width: 'thin', x: nodes.slice(0, count), y }],
  };
}

export function figures(values: Values, picture: Picture): Figure[] {
  const { mesh, error } = picture;
  return [
    surface(picture),
    ...(error ? [errorMap(mesh, error)] : []),
    section(values, picture),
    weightRow(values, mesh),
  ];
}
