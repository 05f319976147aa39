import type { CurvesFigure, Figure, Series } from '../../engine/figure';
import type { FigureView } from '../../engine/view';
import { nearestStop } from '../../engine/slider';
import { frameOf, partOf, shownFrame, shownPart } from './parts';

/** A pinned run's version of a figure. */
export interface GhostFigure {
  label: string;
  colour: number;
  figure: Figure;
}

/** A series reduced to one frame and one real part. */
export interface ShownSeries extends Series {
  /** Its values in all frames, which the axis must hold. */
  everyFrame: Float64Array[];
  ghost?: boolean;
}

function reduce(series: Series, frame: number, part: ReturnType<typeof shownPart>): ShownSeries {
  const { x, y, imag, lower } = series;
  const values = partOf(y, imag, part);
  return {
    ...series,
    y: frameOf(values, x.length, frame),
    lower: lower && frameOf(lower, x.length, frame),
    everyFrame: lower ? [values, lower] : [values],
  };
}

/** What a pinned run computed: its results, or in a figure of errors its errors. */
function ghostSeries(
  { label, colour, figure }: GhostFigure,
  time: number | undefined,
  view: FigureView,
): ShownSeries[] {
  if (figure.kind !== 'curves') return [];
  const frame = figure.frames && time !== undefined ? nearestStop(Array.from(figure.frames.values), time) : 0;
  const curves = figure.series.filter(({ draw, x }) => draw !== 'marker' && x.length > 1);
  const [own = []] = (['result', 'error'] as const)
    .map((role) => curves.filter((series) => series.role === role))
    .filter(({ length }) => length > 0);
  return own.map((series, index) => ({
    ...reduce(series, frame, shownPart(figure, view)),
    label,
    colour,
    width: undefined,
    picks: undefined,
    unlisted: index > 0,
    ghost: true,
  }));
}

/** The series of a figure as they are drawn, with the ghosts beneath them. */
export function shownSeries(figure: CurvesFigure, view: FigureView, ghosts: readonly GhostFigure[]): ShownSeries[] {
  const frame = shownFrame(figure, view);
  const own = figure.series.map((series) => reduce(series, frame, shownPart(figure, view)));
  return [...ghosts.flatMap((ghost) => ghostSeries(ghost, figure.frames?.values[frame], view)), ...own];
}
