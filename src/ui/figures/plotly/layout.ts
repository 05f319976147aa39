import type { Layout, LayoutAxis } from 'plotly.js';
import type { Axis } from '../../../engine/figure';
import { splitScripts } from '../../text/scripts';
import type { Palette } from '../palette';
import type { Range } from '../ranges';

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

/** Whole decades where the range has room for them: Plotly's own choice crowds an axis with bare 2s and 5s. */
function logTicks([low, high]: Range, count: number): object {
  if (high - low >= 1.8) return { dtick: Math.ceil((high - low) / count) };
  return { nticks: count, minorloglabels: 'complete', ...(high - low >= 0.7 && { dtick: 'D2' }) };
}

/** An axis `pixels` long. */
export function planeAxis(axis: Axis, log: boolean, range: Range, pixels: number, look: Look): Partial<LayoutAxis> {
  const count = Math.max(3, Math.round(pixels / (PIXELS_PER_TICK * look.scale)));
  const named = axis.ticks && {
    tickvals: axis.ticks.map(({ value }) => value),
    ticktext: axis.ticks.map(({ label }) => plotlyText(label)),
    automargin: true,
    showgrid: false,
  };
  return {
    type: log ? 'log' : 'linear',
    range: [...range],
    title: { ...axisTitle(axis.label, look), standoff: 6 * look.scale },
    gridcolor: look.palette.grid,
    linecolor: look.palette.axis,
    tickcolor: look.palette.axis,
    zerolinecolor: look.palette.axis,
    showline: true,
    zeroline: !named,
    ticks: 'outside',
    ticklen: 3,
    exponentformat: 'power',
    ...(named ?? (log ? logTicks(range, count + 1) : { nticks: count + 2 })),
  };
}

/** Room for the tick labels of a vertical axis, from its range alone: letting Plotly measure them doubles the time of a redraw. */
export function tickRoom([low, high]: Range, log: boolean, scale: number): number {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(high - low)));
  const plain = Math.max(1, Math.floor(Math.log10(size)) + 1) + decimals + Number(decimals > 0);
  const powers = size < 1e-3 || size >= 1e4 ? 8 + Math.max(0, Math.round(Math.log10(size / (high - low)))) : plain;
  const characters = log ? (high - low >= 1.8 ? 6 : 8) : powers + Number(low < 0);
  return Math.max(4, Math.min(characters, 18)) * 6.6 * scale;
}

export function planeMargins(
  yRange: Range,
  yLog: boolean,
  { scale }: Look,
): { l: number; r: number; t: number; b: number } {
  return { l: tickRoom(yRange, yLog, scale) + 30 * scale, r: 16 * scale, t: 8 * scale, b: 44 * scale };
}
