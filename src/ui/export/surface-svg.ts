import { plainText } from '../../io/export/figure-table';
import { cameraFrom, STARTING_CAMERA } from '../figures/plotly/camera';
import { inkBox, loadImage, newCanvas, type Box } from './canvas';
import { plotlySvg } from './plotly-svg';
import { PIXELS_PER_INCH, pixelsOf } from './sizes';
import { FONT, FRAME_LABEL, frameText, standalonePicture, type Sitting } from './standalone';

/** The longest side that WebGL can draw on all devices. */
const MOST_PIXELS = 4096;
/** Drawn beyond each edge of the picture, to catch what would fall outside it. */
const OVERSCAN = 80;
/** Wider than the gap between an axis and its title, which could otherwise be lost whole and unseen. */
const CLEARANCE = 40;
const MARGIN = 6;
/** A bitmap is reduced to fit by no more than this, since its type shrinks with it. Else the box is made smaller. */
const LEAST_REDUCTION = 0.88;
const SHRINKING = 0.8;
const MOST_SHRINKINGS = 6;

/** How often a box had to be made smaller, so that a download need not find out again what its preview did. */
const shrinkings = new WeakMap<Sitting, number>();

/** The reader's direction of view. Zoom and pan are left out, since the picture is framed around the whole surface. */
function aimed(camera: readonly number[]): number[] {
  const sight = (numbers: readonly number[]): number[] => [0, 1, 2].map((k) => numbers[k] - numbers[k + 3]);
  const stretch = Math.hypot(...sight(STARTING_CAMERA)) / Math.hypot(...sight(camera));
  if (!Number.isFinite(stretch)) return [...STARTING_CAMERA];
  const centre = STARTING_CAMERA.slice(3, 6);
  return [...sight(camera).map((step, k) => centre[k] + stretch * step), ...centre, ...camera.slice(6)];
}

interface Exposure {
  image: HTMLImageElement;
  ink: Box;
  pixelRatio: number;
}

async function expose(sitting: Sitting, share: number, dotsPerInch: number, signal: AbortSignal): Promise<Exposure> {
  const picture = standalonePicture(sitting);
  const pixels = pixelsOf(sitting.size);
  const [width, height] = pixels.map((length) => Math.round(length + 2 * OVERSCAN * sitting.size.scale));
  // The field of view spans the height, so the box must shrink as the height grows if it is to keep its size.
  const size = (share * pixels[1]) / height;
  const { x = 1, y = 1, z = 1 } = picture.layout.scene?.aspectratio ?? {};
  const scene = {
    ...picture.layout.scene,
    aspectratio: { x: x * size, y: y * size, z: z * size },
    camera: cameraFrom(aimed(sitting.view.camera ?? STARTING_CAMERA)),
  };
  const layout = { ...picture.layout, width, height, scene, margin: { l: 0, r: 0, t: 0, b: 0 } };
  const pixelRatio = Math.min(dotsPerInch / PIXELS_PER_INCH, MOST_PIXELS / Math.max(width, height));
  const [address] = /data:image\/png[^"]*/.exec(await plotlySvg({ ...picture, layout }, signal, pixelRatio)) ?? [];
  const image = address ? await loadImage(address) : undefined;
  const ink = image && inkBox(image);
  if (!ink) throw new Error('WebGL could not draw the surface; switch the figure to a heat map');
  return { image, ink, pixelRatio };
}

function element(name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

function compose(sitting: Sitting, { image, ink }: Exposure, place: Box): string {
  const [width, height] = pixelsOf(sitting.size);
  const { palette, size } = sitting;
  const cropped = newCanvas([ink.width, ink.height]);
  cropped.drawImage(image, -ink.left, -ink.top);
  const bitmap = element('image', { x: place.left, y: place.top, width: place.width, height: place.height });
  bitmap.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', cropped.canvas.toDataURL());
  const frame = frameText(sitting);
  const type = { 'text-anchor': 'middle', 'font-family': FONT, 'font-size': FRAME_LABEL.size * size.scale };
  const spot = { x: width / 2, y: (MARGIN + FRAME_LABEL.size) * size.scale };
  const label = frame ? [element('text', { ...type, ...spot, fill: palette.ink }, plainText(frame))] : [];
  const paper = element('rect', { width, height, fill: palette.paper });
  const svg = element('svg', { width, height, viewBox: `0 0 ${width} ${height}` }, paper, bitmap, ...label);
  return new XMLSerializer().serializeToString(svg);
}

/** What a surface covers depends on the camera and the labels, so it is drawn with room to spare, measured and centred. */
export async function surfaceSvg(sitting: Sitting, dotsPerInch: number, signal: AbortSignal): Promise<string> {
  const { scale } = sitting.size;
  const [width, height] = pixelsOf(sitting.size);
  const headroom = frameText(sitting) ? FRAME_LABEL.height * scale : 0;
  const room = [width, height - headroom].map((length) => length - 2 * MARGIN * scale);
  for (let step = shrinkings.get(sitting) ?? 0; ; step++) {
    shrinkings.set(sitting, step);
    const exposure = await expose(sitting, SHRINKING ** step, dotsPerInch, signal);
    const { image, ink, pixelRatio } = exposure;
    const clearance = Math.min(
      ink.left,
      ink.top,
      image.width - ink.left - ink.width,
      image.height - ink.top - ink.height,
    );
    const zoom = Math.min(1 / pixelRatio, room[0] / ink.width, room[1] / ink.height);
    const fits = clearance >= CLEARANCE * scale * pixelRatio && zoom * pixelRatio >= LEAST_REDUCTION;
    if (!fits && step < MOST_SHRINKINGS) continue;
    const drawn = { width: zoom * ink.width, height: zoom * ink.height };
    const corner = { left: (width - drawn.width) / 2, top: (height + headroom - drawn.height) / 2 };
    return compose(sitting, exposure, { ...corner, ...drawn });
  }
}
