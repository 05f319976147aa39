import type { Annotations, Data, Layout, Shape } from 'plotly.js';
import type { Axis, CurvesFigure, Guide } from '../../../engine/figure';
import { styleOf, translucent } from '../palette';
import { partLabel, shownPart } from '../parts';
import { axisRange, drawable, extent, hold, zoomed, type Range } from '../ranges';
import { shownSeries, type ShownSeries } from '../shown-series';
import { baseLayout, planeAxis, planeMargins, plotlyText, type Look } from './layout';
import { dragMode, type Picture, type Viewing } from './picture';

type Scales = Record<'x' | 'y', boolean>;

const BAND_OPACITY = 0.2;
const MANY_POINTS = 150;
/** Markers of one place differ in shape as well as colour, so that they can be told apart when they overlap. */
const MARKER_SHAPES = [
  'circle',
  'square',
  'diamond',
  'triangle-up',
  'triangle-down',
  'star',
  'hexagon',
  'cross',
  'hourglass',
];

const gapped = (values: Float64Array, log: boolean): Float64Array =>
  values.map((value) => (drawable(value, log) ? value : NaN));

function markerOf(series: ShownSeries, { palette, scale }: Look): object {
  const { colour, draw } = styleOf(series, palette);
  if (draw !== 'marker')
    return { color: colour, size: (series.x.length > MANY_POINTS ? 3.2 : draw === 'both' ? 5.5 : 4.8) * scale };
  const own = series.colour === undefined && series.role === 'result';
  // The current choice is a ring, so that it never hides the marks that it falls on.
  if (own) return { symbol: 'circle-open', color: colour, size: 15 * scale, line: { width: 2.5 * scale } };
  const symbol = MARKER_SHAPES[(series.colour ?? 0) % MARKER_SHAPES.length];
  return { symbol, color: colour, size: 9.5 * scale, line: { color: palette.paper, width: 0.8 } };
}

/** Adds the outer halves of the first and the last bar. */
function withWholeBars(series: ShownSeries): ShownSeries {
  const { x, y } = series;
  const last = x.length - 1;
  if (series.draw !== 'bars' || last < 1) return series;
  const [before, after] = [1.5 * x[0] - 0.5 * x[1], 1.5 * x[last] - 0.5 * x[last - 1]];
  return { ...series, x: Float64Array.of(before, ...x, after), y: Float64Array.of(y[0], ...y, y[last]) };
}

function tracesOf(series: ShownSeries, log: Scales, look: Look): Data[] {
  const { colour, dash, width, draw, opacity } = styleOf(series, look.palette);
  const name = plotlyText(series.label);
  const shape = draw === 'steps' ? 'hv' : draw === 'bars' ? 'hvh' : 'linear';
  const pattern = {
    solid: 'solid',
    dash: `${6 * look.scale}px,${4 * look.scale}px`,
    dot: `${2 * look.scale}px,${3 * look.scale}px`,
  }[dash];
  const filled = draw === 'band' || draw === 'bars';
  const trace = {
    type: 'scatter',
    name,
    x: gapped(series.x, log.x),
    // A bar of no height is no gap: it reaches the floor.
    y: draw === 'bars' && log.y ? series.y.map((value) => Math.max(value, 1e-100)) : gapped(series.y, log.y),
    mode: draw === 'points' || draw === 'marker' ? 'markers' : draw === 'both' ? 'lines+markers' : 'lines',
    line: {
      color: colour,
      dash: pattern,
      shape,
      width: (filled ? (series.width === 'thin' ? 0 : 1) : width) * look.scale,
    },
    marker: markerOf(series, look),
    opacity,
    showlegend: !series.unlisted,
    hovertemplate: `${name}<br>%{x:.4~g}, %{y:.5~g}<extra></extra>`,
    ...(filled && { fill: draw === 'band' ? 'tonexty' : 'tozeroy', fillcolor: translucent(colour, BAND_OPACITY) }),
  };
  const floor = series.lower && { ...trace, y: gapped(series.lower, log.y), fill: 'none', showlegend: false };
  return (floor ? [floor, trace] : [trace]) as Data[];
}

function guideShape({ axis, at, to, role = 'guide' }: Guide, { palette, scale }: Look): Partial<Shape> {
  const colour = palette.roles[role];
  const place =
    axis === 'x'
      ? ({ x0: at, x1: to ?? at, yref: 'paper', y0: 0, y1: 1 } as const)
      : ({ y0: at, y1: to ?? at, xref: 'paper', x0: 0, x1: 1 } as const);
  return to === undefined
    ? { ...place, type: 'line', line: { color: colour, width: 1.2 * scale, dash: 'dot' } }
    : { ...place, type: 'rect', layer: 'below', line: { width: 0 }, fillcolor: translucent(colour, 0.13) };
}

/** Sets a guide's label on the side of it that has more room. */
function guideLabel(
  { axis, at, to, label }: Guide,
  log: boolean,
  [low, high]: Range,
  { palette }: Look,
): Partial<Annotations>[] {
  const [start, end] = [at, to ?? at].map((value) => (log ? Math.log10(value) : value));
  if (!label || end < low || start > high) return [];
  const place = Math.max(start, low);
  const late = place > low + 0.75 * (high - low);
  const common = {
    text: plotlyText(label),
    showarrow: false,
    font: { color: palette.muted },
    bgcolor: translucent(palette.paper, 0.7),
  };
  return axis === 'x'
    ? [
        {
          ...common,
          x: place,
          yref: 'paper',
          y: 1,
          xanchor: late ? 'right' : 'left',
          yanchor: 'top',
          xshift: late ? -2 : 2,
        },
      ]
    : [{ ...common, y: place, xref: 'paper', x: 1, xanchor: 'right', yanchor: late ? 'top' : 'bottom' }];
}

function fitAxis(axis: Axis, arrays: ArrayLike<number>[], log: boolean, share: number): Range {
  // A stated range belongs to the scale that the figure opens with.
  return axisRange(log === (axis.scale === 'log') ? axis.range : undefined, extent(arrays, log), share, log);
}

function legendLayout({ standalone }: Look): Partial<Layout> {
  return standalone
    ? { showlegend: true, legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom', traceorder: 'normal' } }
    : {};
}

export function curvesPicture(
  figure: CurvesFigure,
  { view, ghosts, hidden, tool, held }: Viewing,
  look: Look,
): Picture {
  const series = shownSeries(figure, view, ghosts)
    .filter(({ label }) => !hidden.includes(label))
    .map(withWholeBars);
  const part = shownPart(figure, view);
  const log = { x: (view.xScale ?? figure.x.scale) === 'log', y: (view.yScale ?? figure.y.scale) === 'log' };
  const guides = (figure.guides ?? []).filter(
    ({ axis, at, to }) => drawable(at, log[axis]) && drawable(to ?? at, log[axis]),
  );
  const levels = guides.flatMap(({ axis, at, to }) => (axis === 'y' && to === undefined ? at : []));
  const marked = series.some((entry) => /points|both|marker/.test(styleOf(entry, look.palette).draw));
  const yAxis = {
    ...figure.y,
    label: partLabel(figure.y.label, part),
    range: part && part !== 'modulus' ? undefined : figure.y.range,
  };

  const fitted = fitAxis(
    figure.x,
    series.map(({ x }) => x),
    log.x,
    marked ? 0.025 : 0,
  );
  // A linear horizontal axis is the domain, which must follow a slider that moves it.
  const ranges = {
    x: log.x ? hold(held.x, fitted) : fitted,
    y: hold(held.y, fitAxis(yAxis, [levels, ...series.flatMap(({ everyFrame }) => everyFrame)], log.y, 0.07)),
  };
  const shown = { x: zoomed(view.xRange, ranges.x), y: zoomed(view.yRange, ranges.y) };
  const yaxis = planeAxis(yAxis, log.y, shown.y, 1.1 * look.height, look);
  const layout: Partial<Layout> = {
    ...baseLayout(look),
    ...legendLayout(look),
    margin: planeMargins(yaxis, look),
    dragmode: dragMode(tool),
    xaxis: { ...planeAxis(figure.x, log.x, shown.x, 0.7 * look.width, look), zeroline: false },
    yaxis,
    shapes: guides.map((guide) => guideShape(guide, look)),
    annotations: guides.flatMap((guide) => guideLabel(guide, log[guide.axis], shown[guide.axis], look)),
  };
  return { kind: 'scatter', data: series.flatMap((entry) => tracesOf(entry, log, look)), layout, ranges };
}
