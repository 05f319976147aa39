import type { Data, Layout, LayoutAxis, SceneAxis } from 'plotly.js';
import type { FieldFigure, GridAxis } from '../../../engine/figure';
import { hold, padded, zoomed, type Range } from '../ranges';
import { isLog, shownField, type ShownField } from '../shown-field';
import { inLine } from '../../text/scripts';
import { labelled, logTicks, roundValues, type Tick } from '../ticks';
import { cameraFrom, STARTING_CAMERA } from './camera';
import { axisTitle, baseLayout, planeAxis, planeMargins, plotlyText, tickLayout, tickRoom, type Look } from './layout';
import { dragMode, type Picture, type Viewing } from './picture';

const HEAT_MAP_POINTS = 257;
/** Plotly refines a surface to at least 120 points a side, so fewer would not be faster. */
const SURFACE_POINTS = 121;
/** Coarser grids are tables of values, such as coefficients, whose cells should show. */
const FEWEST_SMOOTHED = 26;
const SMALL_SURFACE_PIXELS = 280;
const TIME_AXIS = /^(time,? )?t$/i;

const span = (values: Float64Array): Range => padded([values[0], values[values.length - 1]], 0, false);

function colouring({ colours }: ShownField, { palette }: Look): object {
  return { colorscale: palette[colours].map((colour, k, all) => [k / (all.length - 1), colour]) };
}

/** A logarithmic axis of a field is drawn in decades. */
function fieldTicks(axis: GridAxis, range: Range, count: number): readonly Tick[] {
  if (isLog(axis)) return logTicks(range, count).map(({ value, label }) => ({ value: Math.log10(value), label }));
  return axis.ticks ?? labelled(roundValues(range, count));
}

function hoverText({ x, y }: FieldFigure, field: ShownField): string {
  const name = (axis: GridAxis): string => (isLog(axis) ? `log_{10} ${axis.label}` : axis.label);
  return `${plotlyText(name(x))} = %{x:.4~g}<br>${plotlyText(name(y))} = %{y:.4~g}<br>${plotlyText(field.label)} ≈ %{z:.4~g}<extra></extra>`;
}

function markedPoints({ points, x, y }: FieldFigure, { scale }: Look): Data[] {
  if (!points) return [];
  const marker = { color: '#ffffff', size: 6 * scale, line: { color: '#1c2230', width: 1 } };
  const [across, along] = [
    isLog(x) ? points.x.map(Math.log10) : points.x,
    isLog(y) ? points.y.map(Math.log10) : points.y,
  ];
  return [
    {
      type: 'scatter',
      mode: 'markers',
      x: across,
      y: along,
      marker,
      hovertemplate: `${plotlyText(points.label)}<extra></extra>`,
    },
  ];
}

export function heatMapPicture(figure: FieldFigure, { view, tool, held }: Viewing, look: Look): Picture {
  const field = shownField(figure, view, HEAT_MAP_POINTS);
  const smooth = Math.min(field.x.length, field.y.length) >= FEWEST_SMOOTHED;
  const whole = (values: Float64Array): Range =>
    padded(span(values), smooth ? 0 : 0.5 / Math.max(1, values.length - 1), false);
  const z = hold(held.z, field.range);
  const shown = { x: zoomed(view.xRange, whole(field.x)), y: zoomed(view.yRange, whole(field.y)) };
  const axis = (grid: GridAxis, range: Range, pixels: number): Partial<LayoutAxis> => ({
    ...planeAxis(grid, false, range, pixels, look),
    ...(isLog(grid) && tickLayout(fieldTicks(grid, range, 6))),
    showgrid: false,
    zeroline: false,
    constrain: 'domain',
  });
  const yaxis = { ...axis(figure.y, shown.y, 1.1 * look.height), ...(figure.square && { scaleanchor: 'x' as const }) };
  const levels = tickLayout(labelled(roundValues(z, 6)));
  const colorbar = {
    title: { ...axisTitle(field.label, look), side: 'right' },
    thickness: 10 * look.scale,
    outlinewidth: 0,
    xpad: 4,
    ypad: 0,
    ...levels,
  };
  const map = {
    type: 'heatmap',
    x: field.x,
    y: field.y,
    z: field.rows,
    zmin: z[0],
    zmax: z[1],
    zsmooth: smooth && 'fast',
    colorbar,
    hovertemplate: hoverText(figure, field),
    ...colouring(field, look),
  };
  const layout: Partial<Layout> = {
    ...baseLayout(look),
    margin: { ...planeMargins(yaxis, look), r: tickRoom(levels.ticktext, look.scale) + 52 * look.scale },
    dragmode: dragMode(tool),
    xaxis: axis(figure.x, shown.x, 0.6 * look.width),
    yaxis,
  };
  return { kind: 'heatmap', data: [map as Data, ...markedPoints(figure, look)], layout, ranges: { z } };
}

/** WebGL text has no markup, so its scripts are set in line. */
function sceneAxis(label: string, range: Range, ticks: readonly Tick[], look: Look): Partial<SceneAxis> {
  const { grid, axis } = look.palette;
  return {
    title: { ...axisTitle('', { ...look, scale: 1.15 * look.scale }), text: plotlyText(inLine(label)) },
    type: 'linear',
    range: [...range],
    ...tickLayout(ticks.map((tick) => ({ ...tick, label: inLine(tick.label) }))),
    tickangle: 0,
    gridcolor: axis,
    linecolor: grid,
    zeroline: false,
    showspikes: false,
  };
}

function clearOf(end: number, [low, high]: Range, ticks: readonly Tick[]): Tick[] {
  return ticks.filter(({ value }) => Math.abs(value - end) > 0.06 * (high - low));
}

export function surfacePicture(figure: FieldFigure, { view, tool, held }: Viewing, look: Look): Picture {
  const field = shownField(figure, view, SURFACE_POINTS);
  const z = hold(held.z, field.range);
  const surface = {
    type: 'surface',
    x: field.x,
    y: field.y,
    z: field.rows,
    cmin: z[0],
    cmax: z[1],
    showscale: false,
    hovertemplate: hoverText(figure, field),
    lighting: { ambient: 0.82, diffuse: 0.45, specular: 0.08, roughness: 0.7, fresnel: 0.1 },
    contours: {
      x: { highlight: false },
      y: { highlight: false },
      z: { highlight: false, show: figure.contours ?? false, color: look.palette.paper },
    },
    ...colouring(field, look),
  };
  const [x, y] = [span(field.x), span(field.y)];
  // The field of view is vertical, so a narrow picture needs a smaller box if nothing is to be clipped.
  const size = Math.min(1, (0.68 * look.width) / look.height) * Math.min(1, 0.74 + look.height / (1500 * look.scale));
  const count = Math.min(look.width, look.height) < SMALL_SURFACE_PIXELS * look.scale ? 3 : 5;
  const scene = {
    // A label in a corner would collide with the next axis's.
    xaxis: sceneAxis(figure.x.label, x, clearOf(x[1], x, fieldTicks(figure.x, x, count)), look),
    // Time runs towards the reader, so that the tall start of a decaying solution hides nothing.
    yaxis: sceneAxis(
      figure.y.label,
      TIME_AXIS.test(figure.y.label) ? [y[1], y[0]] : y,
      fieldTicks(figure.y, y, count),
      look,
    ),
    zaxis: sceneAxis(field.label, padded(z, 0.01, false), clearOf(z[0], z, labelled(roundValues(z, count))), look),
    aspectmode: 'manual',
    aspectratio: { x: 1.2 * size, y: 1.2 * size, z: 0.72 * size },
    camera: cameraFrom(view.camera ?? STARTING_CAMERA),
    dragmode: dragMode(tool),
  };
  const layout = { ...baseLayout(look), margin: { l: 0, r: 0, t: 0, b: 0 }, scene } as Partial<Layout>;
  return { kind: 'surface', data: [surface as Data], layout, ranges: { z } };
}
