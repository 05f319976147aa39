import { withResolution } from '../../io/export/png-resolution';
import { traceKindOf } from '../figures/plotly/to-picture';
import { loadImage, newCanvas, NO_MEMORY, svgAddress } from './canvas';
import { plotlySvg } from './plotly-svg';
import { PIXELS_PER_INCH } from './sizes';
import { standalonePicture, type Sitting } from './standalone';
import { surfaceSvg } from './surface-svg';

/** The resolution is that of a surface's bitmap. */
export async function renderSvg(sitting: Sitting, dotsPerInch: number, signal: AbortSignal): Promise<string> {
  return traceKindOf(sitting.figure, sitting.view) === 'surface'
    ? surfaceSvg(sitting, dotsPerInch, signal)
    : plotlySvg(standalonePicture(sitting), signal);
}

export async function renderPng(
  sitting: Sitting,
  dotsPerInch: number,
  signal: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const image = await loadImage(svgAddress(await renderSvg(sitting, dotsPerInch, signal)));
  const [width, height] = [image.width, image.height].map((side) => Math.round((side * dotsPerInch) / PIXELS_PER_INCH));
  const context = newCanvas([width, height]);
  // Rounding to whole pixels could leave a transparent sliver along one side.
  context.fillStyle = sitting.palette.paper;
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const png = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!png) throw new Error(NO_MEMORY);
  return withResolution(new Uint8Array(await png.arrayBuffer()), dotsPerInch);
}
