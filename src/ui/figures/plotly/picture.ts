import type { Data, Layout } from 'plotly.js';
import type { FigureView } from '../../../engine/view';
import type { Range } from '../ranges';
import type { GhostFigure } from '../shown-series';
import type { TraceKind } from './load';

/** What a drag on the figure does. */
export type Tool = 'zoom' | 'pan' | 'rotate' | 'pick' | 'none';

export interface Ranges {
  x?: Range;
  y?: Range;
  z?: Range;
}

/** The reader's side of a picture. */
export interface Viewing {
  view: FigureView;
  ghosts: readonly GhostFigure[];
  /** The labels of the series that are switched off. */
  hidden: readonly string[];
  tool: Tool;
  /** The ranges to keep while a slider is dragged. */
  held: Ranges;
}

/** A figure in Plotly's terms. */
export interface Picture {
  kind: TraceKind;
  data: Data[];
  layout: Partial<Layout>;
  /** As drawn, but for the reader's zoom. */
  ranges: Ranges;
}

export function dragMode(tool: Tool): Layout['dragmode'] {
  return tool === 'rotate' ? 'turntable' : tool === 'zoom' || tool === 'pan' ? tool : false;
}
