import type { Settings } from './parameter';

/**
 * The figure vocabulary. Labels, titles and captions are plain Unicode text, in which `_{…}` and `^{…}` set a
 * subscript and a superscript. A value that is not finite, or not positive on a logarithmic axis, leaves a gap.
 */
export type Figure = CurvesFigure | FieldFigure | TableFigure;

interface FigureBase {
  /** Unique in its study and permanent: links and exported files name it. */
  id: string;
  title: string;
  /** One sentence on what to see. It is also the figure's text alternative. */
  caption: string;
}

export interface Axis {
  label: string;
  scale?: 'linear' | 'log';
  /** Lets the reader switch between the two scales. */
  switchable?: boolean;
  /** In data units on either scale. Fitted to the data of all frames when absent. */
  range?: readonly [number, number];
  /** Names in place of numbers, for an axis of categories. */
  ticks?: readonly { value: number; label: string }[];
}

/** Makes a figure playable: its arrays then hold one block for each frame, end to end. */
export interface Frames {
  /** The name of what advances, such as `t` or `iteration`. */
  label: string;
  values: Float64Array;
  /** The frame shown until the reader picks one; the last when absent. */
  start?: number;
}

/** Each role has one colour and dash in every study. */
export type Role = 'result' | 'truth' | 'data' | 'error' | 'reference' | 'guide';

export interface Series {
  label: string;
  role: Role;
  x: Float64Array;
  /** As long as `x`, or that times the number of frames. `imag` and `lower` are as long as `y`. */
  y: Float64Array;
  /** The imaginary part. The reader then chooses modulus, real part, imaginary part or phase. */
  imag?: Float64Array;
  /** Makes the series a translucent band from `lower` up to `y`. */
  lower?: Float64Array;
  /** A line unless the role is `data`. `steps` holds each value until the next `x`; `bars` is a filled histogram. */
  draw?: 'line' | 'points' | 'both' | 'steps' | 'bars' | 'marker';
  /** One of nine categorical colours, 0 to 8, for several series of one role. */
  colour?: number;
  dash?: 'solid' | 'dash' | 'dot';
  width?: 'thin' | 'thick';
  /** Keeps the series out of the legend. */
  unlisted?: boolean;
  /** The value of the figure's `pick` parameter at each point. */
  picks?: Float64Array;
}

/** A labelled line across the plot, or a shaded span when `to` is given. */
export interface Guide {
  axis: 'x' | 'y';
  at: number;
  to?: number;
  label?: string;
  role?: Role;
}

export interface CurvesFigure extends FigureBase {
  kind: 'curves';
  x: Axis;
  y: Axis;
  series: readonly Series[];
  guides?: readonly Guide[];
  frames?: Frames;
  /** The parameter that a click or a drag along a series with `picks` sets. */
  pick?: string;
}

export interface GridAxis extends Axis {
  /** Ascending, and not necessarily evenly spaced. */
  values: Float64Array;
}

export interface FieldFigure extends FigureBase {
  kind: 'field';
  x: GridAxis;
  y: GridAxis;
  /** The value axis. With `scale: 'log'` the logarithm of the modulus is drawn. */
  z: Axis;
  /** Indexed [frame][y][x]. */
  values: Float64Array;
  imag?: Float64Array;
  /** How the field opens; the reader can switch. */
  draw: 'surface' | 'heatmap';
  /** `diverging` is centred on zero, for errors and other signed fields. */
  palette?: 'sequential' | 'diverging';
  /** Gives both axes the same scale in a heat map. */
  square?: boolean;
  /** Adds level lines to the surface. */
  contours?: boolean;
  /** Marked on the heat map, such as nodes or sensors. */
  points?: { label: string; x: Float64Array; y: Float64Array };
  frames?: Frames;
}

/** `null` is an empty cell. */
export type Cell = string | number | null;

export interface TableRow {
  cells: readonly Cell[];
  /** Changes that a click on the row makes to the current values. */
  apply?: Settings;
  /** The example that a click on the row opens; `apply` then starts from its defaults. */
  example?: string;
  /** A swatch before the first cell, in a categorical colour. */
  colour?: number;
  tone?: 'current' | 'good' | 'bad';
}

export interface TableFigure extends FigureBase {
  kind: 'table';
  columns: readonly string[];
  rows: readonly TableRow[];
  /** The significant digits shown; five when absent. */
  digits?: number;
}
