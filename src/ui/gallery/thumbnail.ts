import type { CurvesFigure, FieldFigure, Figure } from '../../engine/figure';
import { styleOf, translucent, type Palette } from '../figures/palette';
import { axisRange, drawable, extent } from '../figures/ranges';
import { shownField } from '../figures/shown-field';
import { shownSeries } from '../figures/shown-series';

const FIELD_POINTS = 64;
const SHADES = 256;

function paintCurves(pen: CanvasRenderingContext2D, figure: CurvesFigure, palette: Palette): void {
  const series = shownSeries(figure, {}, []);
  const [across, up] = (['x', 'y'] as const).map((axis) => {
    const log = figure[axis].scale === 'log';
    const [low, high] = axisRange(
      figure[axis].range,
      extent(
        series.map((entry) => entry[axis]),
        log,
      ),
      axis === 'x' ? 0.04 : 0.14,
      log,
    );
    return (value: number): number =>
      drawable(value, log) ? ((log ? Math.log10(value) : value) - low) / (high - low) : NaN;
  });
  const { width, height } = pen.canvas;
  for (const entry of series) {
    const { colour, draw, dash } = styleOf(entry, palette);
    const points = (y: Float64Array): [number, number][] =>
      Array.from(entry.x, (x, k) => [across(x) * width, (1 - up(y[k])) * height]);
    const dots = draw === 'points' || draw === 'marker';
    pen.beginPath();
    for (const [x, y] of [...points(entry.y), ...(entry.lower ? points(entry.lower).reverse() : [])]) {
      if (dots) pen.roundRect(x - 2.5, y - 2.5, 5, 5, 2.5);
      else pen.lineTo(x, y);
    }
    pen.fillStyle = dots ? colour : translucent(colour, 0.25);
    if (dots || entry.lower) pen.fill();
    Object.assign(pen, { strokeStyle: colour, lineWidth: dash === 'solid' ? 3.5 : 2, lineJoin: 'round' });
    pen.setLineDash(dash === 'solid' ? [] : [7, 6]);
    if (!dots) pen.stroke();
  }
}

function shadesOf(colours: readonly string[]): Uint8ClampedArray | undefined {
  const pen = new OffscreenCanvas(SHADES, 1).getContext('2d');
  if (!pen) return undefined;
  const gradient = pen.createLinearGradient(0, 0, SHADES, 0);
  colours.forEach((colour, k) => gradient.addColorStop(k / (colours.length - 1), colour));
  pen.fillStyle = gradient;
  pen.fillRect(0, 0, SHADES, 1);
  return pen.getImageData(0, 0, SHADES, 1).data;
}

function paintField(pen: CanvasRenderingContext2D, figure: FieldFigure, palette: Palette): void {
  const { x, y, rows, range, colours } = shownField(figure, {}, FIELD_POINTS);
  const shades = shadesOf(palette[colours]);
  const image = new ImageData(x.length, y.length);
  rows.toReversed().forEach((row, line) =>
    row.forEach((value, column) => {
      const shade = Math.round((SHADES - 1) * Math.min(1, Math.max(0, (value - range[0]) / (range[1] - range[0]))));
      if (shades && shade >= 0)
        image.data.set(shades.subarray(4 * shade, 4 * shade + 4), 4 * (line * x.length + column));
    }),
  );
  const small = new OffscreenCanvas(x.length, y.length);
  small.getContext('2d')?.putImageData(image, 0, 0);
  pen.drawImage(small, 0, 0, pen.canvas.width, pen.canvas.height);
}

/** A bare picture of a figure, without Plotly: two dozen of its plots would take a second to draw. */
export function paintThumbnail(canvas: HTMLCanvasElement, figure: Figure, palette: Palette): void {
  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.clearRect(0, 0, canvas.width, canvas.height);
  if (figure.kind === 'curves') paintCurves(pen, figure, palette);
  else if (figure.kind === 'field') paintField(pen, figure, palette);
}
