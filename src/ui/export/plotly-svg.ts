import { loadPlotly } from '../figures/plotly/load';
import type { Picture } from '../figures/plotly/picture';

/** Plotly draws all exported surfaces on one WebGL canvas, so they take turns and no context is left behind. */
let queue: Promise<unknown> = Promise.resolve();

/** Draws a picture off the page. `pixelRatio` is that of a surface's bitmap. */
export function plotlySvg({ kind, data, layout }: Picture, signal: AbortSignal, pixelRatio = 1): Promise<string> {
  const svg = queue.then(async () => {
    const plotly = await loadPlotly(kind);
    signal.throwIfAborted();
    const address = await plotly.toImage(
      { data, layout, config: { plotGlPixelRatio: pixelRatio } },
      { format: 'svg', width: layout.width ?? null, height: layout.height ?? null },
    );
    return decodeURIComponent(address.slice(address.indexOf(',') + 1));
  });
  queue = svg.catch(() => undefined);
  return svg;
}
