import type { FieldFigure } from '../../engine/figure';
import { timeGrid, uniformGrid } from '../../numerics/grid';
import type { Matrix } from '../../numerics/linear/matrix';

export function surfaceFigure({ rows, columns, data }: Matrix, finalTime: number): FieldFigure {
  return {
    kind: 'field',
    id: 'solution',
    title: 'Where the data come from',
    caption: 'The solution that the true source drives from rest. Only its last profile is measured.',
    x: { label: 'x', values: uniformGrid(0, 1, columns - 1) },
    y: { label: 't', values: timeGrid(finalTime, rows - 1) },
    z: { label: 'u' },
    values: data.slice(),
    draw: 'surface',
  };
}
