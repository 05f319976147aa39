import type { Scene, Tab } from './study';

export const PARTS = ['modulus', 'real', 'imaginary', 'phase'] as const;
export type Part = (typeof PARTS)[number];

/** How the reader has chosen to look at one figure. What is absent is as the figure opens. */
export interface FigureView {
  draw?: 'surface' | 'heatmap' | 'table';
  part?: Part;
  /** An index into the figure's frames. */
  frame?: number;
  xScale?: 'linear' | 'log';
  yScale?: 'linear' | 'log';
  /** The eye, the centre and the up vector of a surface: nine numbers. */
  camera?: readonly number[];
  /** The zoomed range of an axis, in the units in which it is drawn (decades, if logarithmic). */
  xRange?: readonly number[];
  yRange?: readonly number[];
}

export const MOST_PINS = 6;

export interface View {
  tab: Tab;
  mode?: 'present' | 'embed';
  /** The parameter that the Convergence tab refines. */
  along?: string;
  /** The parameter and the metric of the Sweep tab. */
  sweep?: string;
  metric?: string;
  /** The figure that fills the page. */
  enlarge?: string;
  /** The controls and the figures that a presentation or an embedded page shows. */
  sliders?: readonly string[];
  show?: readonly string[];
  figures: Readonly<Record<string, FigureView>>;
  /** Earlier scenes of the same study, drawn as ghosts. */
  pins: readonly Required<Scene>[];
}

export const PLAIN_VIEW: View = { tab: 'explore', figures: {}, pins: [] };

/** All that a link, a saved file or a scene of a tour holds. */
export interface State {
  study: string;
  /** Its `set` is valid, and holds only what differs from the defaults. */
  scene: Required<Scene>;
  view: View;
}
