import { formatNumber } from '../../engine/format';
import type { FigureView } from '../../engine/view';
import type { Palette } from '../figures/palette';
import { shownFrame } from '../figures/parts';
import { axisTitle } from '../figures/plotly/layout';
import type { Picture } from '../figures/plotly/picture';
import { toPicture, type Plottable } from '../figures/plotly/to-picture';
import type { GhostFigure } from '../figures/shown-series';
import { flowLegend } from './flow-legend';
import { pixelsOf, type Size } from './sizes';

/** All that an exported picture depends on. */
export interface Sitting {
  figure: Plottable;
  view: FigureView;
  ghosts: readonly GhostFigure[];
  size: Size;
  palette: Palette;
}

/** A file cannot rely on the page's own font, and the layout must be measured in the font that it will be seen in. */
export const FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';
export const FRAME_LABEL = { size: 12.5, height: 26 };

/** On the page the player says which frame is shown. A picture must say so itself. */
export function frameText({ figure, view }: Sitting): string | undefined {
  const { frames } = figure;
  return frames && `${frames.label} = ${formatNumber(frames.values[shownFrame(figure, view)], 4)}`;
}

/** A figure as the reader has set it, with all that it needs to be understood away from the page. */
export function standalonePicture(sitting: Sitting): Picture {
  const { figure, view, ghosts, size, palette } = sitting;
  const [width, height] = pixelsOf(size);
  const look = { palette, width, height, scale: size.scale, standalone: true };
  const picture = toPicture(figure, { view, ghosts, hidden: [], tool: 'none', held: {} }, look);
  const layout = { ...picture.layout, font: { ...picture.layout.font, family: FONT } };
  const frame = frameText(sitting);
  const title = frame && picture.kind !== 'surface' ? axisTitle(frame, look) : undefined;
  const titled = title && { title, margin: { ...layout.margin, t: FRAME_LABEL.height * size.scale } };
  return { ...picture, layout: { ...layout, ...titled }, ...flowLegend(picture.data, layout, look, title?.text) };
}
