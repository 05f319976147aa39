import type { FieldFigure } from '../../engine/figure';
import { transpose, type Matrix } from '../../numerics/linear/matrix';

export function kernelFigure(kernel: Matrix, nodes: Float64Array): FieldFigure {
  return {
    kind: 'field',
    id: 'kernel',
    title: 'Kernel',
    caption: 'How much the solution at y adds to the data at x: the smoother this is, the more detail is lost.',
    x: { label: 'x', values: nodes },
    y: { label: 'y', values: nodes },
    z: { label: 'K(x, y)' },
    values: transpose(kernel).data,
    draw: 'heatmap',
    square: true,
  };
}
