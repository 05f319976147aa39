import type { CurvesFigure, FieldFigure } from '../../../engine/figure';
import type { FigureView } from '../../../engine/view';
import { hasWebGl } from '../webgl';
import { curvesPicture } from './curves';
import { heatMapPicture, surfacePicture } from './field';
import type { Look } from './layout';
import type { TraceKind } from './load';
import type { Picture, Viewing } from './picture';

export type Plottable = CurvesFigure | FieldFigure;

/** A field is a heat map where WebGL is missing. */
export function traceKindOf(figure: Plottable, view: FigureView): TraceKind {
  if (figure.kind === 'curves') return 'scatter';
  const wanted = view.draw === 'surface' || view.draw === 'heatmap' ? view.draw : figure.draw;
  return wanted === 'surface' && hasWebGl() ? 'surface' : 'heatmap';
}

/** The one way from our figures to Plotly's. */
export function toPicture(figure: Plottable, viewing: Viewing, look: Look): Picture {
  if (figure.kind === 'curves') return curvesPicture(figure, viewing, look);
  return (traceKindOf(figure, viewing.view) === 'surface' ? surfacePicture : heatMapPicture)(figure, viewing, look);
}
