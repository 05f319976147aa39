import type { PlotlyHTMLElement } from 'plotly.js';
import type { Camera } from './camera';

interface DrawnAxis {
  range: [number, number];
  _offset: number;
  /** From data to pixels. */
  d2p(value: number): number;
}

/** A Plotly element, with the few internals that it has no public way to read. */
export type Graph = PlotlyHTMLElement & {
  _fullLayout?: {
    xaxis?: DrawnAxis;
    yaxis?: DrawnAxis;
    scene?: { _scene?: { glplot?: { oncontextloss: unknown }; getCamera(): Camera } };
  };
};

/** Where the reader has turned a surface to. The layout lags behind this during a drag, and for good after a touch. */
export function liveCamera(graph: Graph): Camera | undefined {
  const scene = graph._fullLayout?.scene?._scene;
  return scene?.glplot ? scene.getCamera() : undefined;
}

/** Plotly's own recovery waits for a context that never returns, and fails once the graph has been replaced. */
export function disownContextLoss(graph: Graph): void {
  const glplot = graph._fullLayout?.scene?._scene?.glplot;
  if (glplot) glplot.oncontextloss = null;
}

/** The ranges on screen, rounded to well below a pixel. */
export function liveRanges(graph: Graph): { xRange?: number[]; yRange?: number[] } {
  const rounded = (axis?: DrawnAxis): number[] | undefined => {
    const [low, high] = axis?.range ?? [0, 0];
    const digits = Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low))) + 4;
    return high > low ? [low, high].map((end) => Number(end.toPrecision(Math.min(17, digits)))) : undefined;
  };
  return { xRange: rounded(graph._fullLayout?.xaxis), yRange: rounded(graph._fullLayout?.yaxis) };
}

/** The place on the page of a point of the data. */
export function projector(graph: Graph): ((x: number, y: number) => [number, number]) | undefined {
  const { xaxis, yaxis } = graph._fullLayout ?? {};
  const { left, top } = graph.getBoundingClientRect();
  return xaxis && yaxis && ((x, y) => [left + xaxis._offset + xaxis.d2p(x), top + yaxis._offset + yaxis.d2p(y)]);
}
