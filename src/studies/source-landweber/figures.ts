import type { FieldFigure } from '../../engine/figure';
import { snapshotOriginFigure } from '../../engine/inverse/origin-figure';
import { uniformGrid } from '../../numerics/grid';
import type { Matrix } from '../../numerics/linear/matrix';

export function surfaceFigure(field: Matrix, finalTime: number): FieldFigure {
  return snapshotOriginFigure(field, {
    story: 'The solution that the true source drives from rest.',
    x: { label: 'x', values: uniformGrid(0, 1, field.columns - 1) },
    times: finalTime,
    draw: 'surface',
  });
}
