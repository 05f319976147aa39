import type { Data, Layout } from 'plotly.js';
import type { Look } from '../figures/plotly/layout';
import { newCanvas } from './canvas';

/** Plotly's own swatch and padding, which do not scale. */
const BESIDE_A_NAME = 45;
const FONT_SIZE = 11;
const LINE_SPACING = 1.45;
/** A longer legend makes the picture taller, so as not to crush the plot. */
const LARGEST_SHARE = 0.35;

interface Entry {
  left: number;
  row: number;
  size: number;
}

/** The width of text as `plotlyText` writes it. Scripts are counted at full size. */
function measurer(family: string, size: number): (text: string) => number {
  const context = Object.assign(newCanvas([1, 1]), { font: `${size}px ${family}` });
  return (text) => context.measureText(text.replace(/<[^>]*>/g, '').replace(/&#\d+;/g, 'm')).width;
}

/** Sets entries like words in lines. One that is wider than a line gets smaller type. */
function flow(widths: number[], size: number, start: number, end: number): Entry[] {
  let [left, row] = [start, 0];
  return widths.map((width) => {
    if (left > start && left + width + BESIDE_A_NAME > end) [left, row] = [start, row + 1];
    const entry = { left, row, size: size * Math.min(1, (end - start - BESIDE_A_NAME) / width) };
    left += width + BESIDE_A_NAME;
    return entry;
  });
}

const isListed = (trace: Data): boolean => 'showlegend' in trace && trace.showlegend === true;
const legendId = (index: number): string => (index === 0 ? 'legend' : `legend${index + 1}`);

/**
 * Plotly makes every column of a legend as wide as its longest name, and lets the result cover the plot. So each entry
 * becomes a legend of its own, placed here. `remark` follows the last.
 */
export function flowLegend(
  traces: Data[],
  layout: Partial<Layout>,
  { width, height, scale, palette }: Look,
  remark?: string,
): { data: Data[]; layout: Partial<Layout> } | undefined {
  if (!traces.some(isListed)) return undefined;
  const blank: Data = { type: 'scatter', mode: 'none', x: [null], y: [null], name: remark, showlegend: true };
  const data = remark ? [...traces, blank] : traces;
  const listed = data.filter(isListed);
  const size = FONT_SIZE * scale;
  const measure = measurer(layout.font?.family ?? '', size);
  const widths = listed.map(({ name = '' }) => measure(name));
  const aligned = flow(widths, size, layout.margin?.l ?? 0, width);
  const entries = aligned.some(({ row }) => row > 0) ? flow(widths, size, 0, width) : aligned;
  const step = LINE_SPACING * size;
  const rows = entries[entries.length - 1].row + 1;
  const tall = Math.round(height + Math.max(0, rows * step - LARGEST_SHARE * height));
  const legends = entries.map(({ left, row, size: own }, index) => {
    const font = { size: own, color: palette.ink };
    const place = { xref: 'container', x: left / width, yref: 'container', y: 1 - (row * step) / tall };
    const plain = { xanchor: 'left', yanchor: 'top', orientation: 'h', bgcolor: 'rgba(0,0,0,0)' };
    return [legendId(index), { ...place, ...plain, font }];
  });
  return {
    data: data.map((trace) => ({ ...trace, legend: legendId(Math.max(0, listed.indexOf(trace))) })),
    layout: { ...layout, ...Object.fromEntries(legends), height: tall, margin: { ...layout.margin, t: 0 } },
  };
}
