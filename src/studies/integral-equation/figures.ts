import { spacePlane } from '../../engine/field-figures';
import type { FieldFigure } from '../../engine/figure';
import { transpose, type Matrix } from '../../numerics/linear/matrix';

export function kernelFigure(kernel: Matrix, nodes: Float64Array): FieldFigure {
  return {
    ...spacePlane(nodes, nodes),
    id: 'kernel',
    title: 'Kernel',
    caption: 'How much the solution at y adds to the data at x: the smoother this is, the more detail is lost.',

    z: { label: 'K(x, y)' },
    values: transpose(kernel).data,
    draw: 'heatmap',
    square: true,
  };
}
