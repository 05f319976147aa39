import type { Layout, LayoutAxis } from 'plotly.js';
import type { Axis } from '../../../engine/figure';
import { splitScripts } from '../../text/scripts';
import type { Palette } from '../palette';
import type { Range } from '../ranges';
import { labelled, logTicks, roundValues, type Tick } from '../ticks';

/** Where and how a figure is drawn. */
export interface Look {
  palette: Palette;
  width: number;
  height: number;
  /** Of type and lines: 1 on the page, more in a presentation or in print. */
  scale: number;
  /** For an exported picture, which must carry its own legend. */
  standalone?: boolean;
}

const FONT = '"Inter Variable", Inter, "Helvetica Neue", Arial, sans-serif';
const FONT_SIZE = 11.5;
const PIXELS_PER_TICK = 58;
const CHARACTER_WIDTH = 6.5;

/** Plotly reads tags, entities, `%{…}` and `$…$` in any text. This leaves it only our subscripts and superscripts. */
export function plotlyText(label: string): string {
  const escape = (text: string): string => text.replace(/[&<>%$]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return splitScripts(label)
    .map(({ text, script }) => (script ? `<${script}>${escape(text)}</${script}>` : escape(text)))
    .join('');
}

export function baseLayout({ palette, width, height, scale }: Look): Partial<Layout> {
  const font = { family: FONT, size: FONT_SIZE * scale, color: palette.muted };
  return {
    width,
    height,
    font,
    paper_bgcolor: palette.paper,
    plot_bgcolor: palette.paper,
    showlegend: false,
    hovermode: 'closest',
    hoverlabel: { bgcolor: palette.paper, bordercolor: palette.axis, font: { ...font, color: palette.ink } },
  };
}

export function axisTitle(
  label: string,
  { palette, scale }: Look,
): { text: string; font: { size: number; color: string } } {
  return { text: plotlyText(label), font: { size: (FONT_SIZE + 1) * scale, color: palette.ink } };
}

export function tickLayout(ticks: readonly Tick[]): { tickvals: number[]; ticktext: string[] } {
  return { tickvals: ticks.map(({ value }) => value), ticktext: ticks.map(({ label }) => plotlyText(label)) };
}

/** Plotly's own logarithmic ticks mix sizes of type, and crowd an axis with bare 2s and 5s. */
function ticksOf(axis: Axis, log: boolean, range: Range, pixels: number, { scale }: Look): readonly Tick[] {
  const count = Math.max(3, Math.round(pixels / (PIXELS_PER_TICK * scale))) + 1;
  return axis.ticks ?? (log ? logTicks(range, count) : labelled(roundValues(range, count)));
}

/** An axis `pixels` long. */
export function planeAxis(axis: Axis, log: boolean, range: Range, pixels: number, look: Look): Partial<LayoutAxis> {
  return {
    type: log ? 'log' : 'linear',
    range: [...range],
    title: { ...axisTitle(axis.label, look), standoff: 6 * look.scale },
    gridcolor: look.palette.grid,
    linecolor: look.palette.axis,
    tickcolor: look.palette.axis,
    zerolinecolor: look.palette.axis,
    showline: true,
    zeroline: !axis.ticks,
    showgrid: !axis.ticks,
    ticks: 'outside',
    ticklen: 3,
    tickangle: 0,
    // Anything else makes Plotly measure every label.
    ticklabeloverflow: 'allow',
    ...tickLayout(ticksOf(axis, log, range, pixels, look)),
  };
}

/** Room for a column of tick labels, from their lengths: letting Plotly measure them doubles the time of a redraw. */
export function tickRoom(labels: readonly string[] | undefined, scale: number): number {
  const lengths = (labels ?? []).map((label) => label.replace(/<[^>]*>/g, '').replace(/&#\d+;/g, '_').length);
  // Rounded up in steps, so that the plot does not shift with every new tick.
  return Math.max(5, 2 * Math.ceil((Math.max(0, ...lengths) - 1) / 2) + 1) * CHARACTER_WIDTH * scale;
}

export function planeMargins(
  yaxis: Partial<LayoutAxis>,
  { scale, standalone }: Look,
): Record<'l' | 'r' | 't' | 'b', number> & { autoexpand: boolean } {
  return {
    autoexpand: standalone ?? false,
    l: tickRoom(yaxis.ticktext, scale) + 28 * scale,
    r: 18 * scale,
    t: 8 * scale,
    b: 42 * scale,
  };
}
