import type { FieldFigure, GridAxis } from '../../engine/figure';
import type { FigureView } from '../../engine/view';
import type { Palette } from './palette';
import { frameOf, partLabel, partOf, shownFrame, shownPart } from './parts';
import { axisRange, drawable, extent, type Range } from './ranges';
import { resampleEvenly, type EvenField } from './resample';

/** Double precision has no more decades to show below a field's largest value. */
const FIELD_DECADES = 17;

/** One frame and one real part of a field, in the units in which it is drawn. */
export interface ShownField extends EvenField {
  label: string;
  /** Holds all frames. */
  range: Range;
  colours: keyof Pick<Palette, 'sequential' | 'diverging' | 'cyclic'>;
}

export const isLog = (axis: GridAxis): boolean => axis.scale === 'log' && axis.values[0] > 0;

function symmetric([low, high]: Range): Range {
  const reach = Math.max(Math.abs(low), Math.abs(high));
  return [-reach, reach];
}

/** Resampled to at most `points` a side. Logarithmic axes are given in decades. */
export function shownField(figure: FieldFigure, view: FigureView, points: number): ShownField {
  const part = shownPart(figure, view);
  const log = figure.z.scale === 'log' && part !== 'phase';
  const all = partOf(figure.values, figure.imag, part);
  const signed = part === 'real' || part === 'imaginary' || (figure.palette === 'diverging' && !part);
  const colours = part === 'phase' ? 'cyclic' : signed && !log ? 'diverging' : 'sequential';

  const stated = part && part !== 'modulus' ? undefined : figure.z.range;
  const [low, high] = axisRange(stated, extent([log ? all.map(Math.abs) : all], log), 0, log);
  const fitted: Range = [log ? Math.max(low, high - FIELD_DECADES) : low, high];
  const range: Range =
    colours === 'cyclic' ? [-Math.PI, Math.PI] : colours === 'diverging' ? symmetric(fitted) : fitted;

  const [x, y] = [figure.x, figure.y].map((axis) => (isLog(axis) ? axis.values.map(Math.log10) : axis.values));
  const values = frameOf(all, x.length * y.length, shownFrame(figure, view)).map((value) =>
    !drawable(value, false) ? NaN : log ? Math.max(range[0], Math.log10(Math.abs(value))) : value,
  );
  const label = partLabel(figure.z.label, part);
  return { ...resampleEvenly(x, y, values, points), label: log ? `log_{10} ${label}` : label, range, colours };
}
