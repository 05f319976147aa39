import { timeGrid } from '../../numerics/grid';
import type { Matrix } from '../../numerics/linear/matrix';
import type { FieldFigure, GridAxis } from '../figure';

type Parts = Omit<FieldFigure, 'kind' | 'id' | 'title' | 'z'>;

/** The solution of the direct problem, of which the data are a small part. */
export function originFigure(parts: Parts): FieldFigure {
  return { kind: 'field', id: 'solution', title: 'Where the data come from', z: { label: 'u' }, ...parts };
}

interface Evolution extends Pick<Parts, 'draw'> {
  /** The caption's opening sentence. */
  story: string;
  x: GridAxis;
  /** The times of the rows; or the last of them, if they are evenly spaced from 0. */
  times: Float64Array | number;
}

/** The same for data that are the last profile of a field, which has a row for each time. */
export function snapshotOriginFigure({ rows, data }: Matrix, { story, x, times, draw }: Evolution): FieldFigure {
  return originFigure({
    caption: `${story} Only its last profile is measured.`,
    x,
    y: { label: 't', values: typeof times === 'number' ? timeGrid(times, rows - 1) : times },
    values: data.slice(),
    draw,
  });
}
