import type { FieldFigure } from '../../engine/figure';
import { complexArray, moduli, type ComplexArray } from '../../numerics/complex';
import { uniformGrid } from '../../numerics/grid';
import { complexMittagLeffler } from '../../numerics/special/mittag-leffler';
import type { Values } from './parameters';

/** Even, so that the real axis is a row of the grid. */
const INTERVALS = 110;
const SIDE = INTERVALS + 1;
/** The first few zeros lie within |z|^(1/α) of about this. */
const ZERO_REACH = 9;
const SMALLEST_RADIUS = 2;
/** The map grows to hold a probe up to this far out, with a margin. */
const FURTHEST_PROBE = 100;
const MARGIN = 1.15;
/** The colours span this many decades on either side of 1. */
const DECADES = 3;

function radiusOf({ alpha, zRe, zIm }: Values): number {
  const probe = Math.max(Math.abs(zRe), Math.abs(zIm));
  return Math.max(SMALLEST_RADIUS, MARGIN * Math.max(ZERO_REACH ** alpha, probe > FURTHEST_PROBE ? 0 : probe));
}

/** E on the square grid. The lower half is the conjugate of the upper. */
function tabulate({ alpha, beta }: Values, nodes: Float64Array): ComplexArray {
  const evaluate = complexMittagLeffler(alpha, beta);
  const table = complexArray(SIDE * SIDE);
  for (let row = INTERVALS / 2; row < SIDE; row++) {
    for (let column = 0; column < SIDE; column++) {
      const { re, im } = evaluate(nodes[column], nodes[row]);
      const above = row * SIDE + column;
      const below = (INTERVALS - row) * SIDE + column;
      table.re[below] = table.re[above] = re;
      table.im[below] = -im;
      table.im[above] = im;
    }
  }
  return table;
}

/** arg E/π, with gaps where exp(z^(1/α)) dominates and turns by more than half a circle from node to node. */
function phases({ alpha }: Values, nodes: Float64Array, { re, im }: ComplexArray): Float64Array {
  const spacing = nodes[1] - nodes[0];
  const resolved = alpha < 1 ? ((Math.PI * alpha) / spacing) ** (alpha / (1 - alpha)) : Infinity;
  return re.map((real, k) => {
    const x = nodes[k % SIDE];
    const y = nodes[Math.floor(k / SIDE)];
    const isAliased = x * x + y * y > resolved * resolved && Math.abs(Math.atan2(y, x)) < (alpha * Math.PI) / 2;
    return isAliased ? NaN : Math.atan2(im[k], real) / Math.PI;
  });
}

export function planeFigures(values: Values): FieldFigure[] {
  const radius = radiusOf(values);
  const nodes = uniformGrid(-radius, radius, INTERVALS);
  const table = tabulate(values, nodes);
  const probe = { label: 'Probe', x: Float64Array.of(values.zRe), y: Float64Array.of(values.zIm) };
  const plane = {
    kind: 'field',
    draw: 'heatmap',
    square: true,
    x: { label: 'Re z', values: nodes },
    y: { label: 'Im z', values: nodes },
    points: Math.max(Math.abs(values.zRe), Math.abs(values.zIm)) <= radius ? probe : undefined,
  } as const;
  return [
    {
      ...plane,
      id: 'modulus',
      title: 'Modulus in the plane',
      caption:
        'The function explodes in the sector |arg z| < απ/2, with its zeros along the edges; values are cut off at 10^{±3}.',
      z: { label: 'log_{10} |E|', range: [-DECADES, DECADES] },
      values: moduli(table).map((modulus) => Math.max(-DECADES, Math.min(DECADES, Math.log10(modulus)))),
    },
    {
      ...plane,
      id: 'phase',
      title: 'Phase in the plane',
      caption: 'The phase makes one full turn round each zero.',
      z: { label: 'arg E / π', range: [-1, 1] },
      palette: 'diverging',
      values: phases(values, nodes, table),
    },
  ];
}
