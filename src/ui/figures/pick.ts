import type { CurvesFigure } from '../../engine/figure';
import { slide } from '../store/actions';
import { beginDrag } from '../store/gesture';
import { projector, type Graph } from './plotly/graph';

function nearestPick(graph: Graph, figure: CurvesFigure, { clientX, clientY }: PointerEvent): number | undefined {
  const project = projector(graph);
  let nearest = { distance: Infinity, value: undefined as number | undefined };
  for (const { x, y, picks } of figure.series) {
    if (!picks || !project) continue;
    picks.forEach((value, k) => {
      const [left, top] = project(x[k], y[k]);
      const distance = Math.hypot(left - clientX, top - clientY);
      if (distance < nearest.distance) nearest = { distance, value };
    });
  }
  return nearest.value;
}

/** From a press on the figure until its release, sets the figure's parameter from the nearest point of its curves. */
export function pickAlongCurves(graph: Graph, figure: CurvesFigure, press: PointerEvent): void {
  const { pick: parameter } = figure;
  if (!parameter || press.button !== 0) return;
  const pick = (event: PointerEvent): void => {
    const value = nearestPick(graph, figure, event);
    if (value !== undefined) slide(parameter, value);
  };
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  window.addEventListener('pointermove', pick, options);
  window.addEventListener('pointerup', pick, options);
  for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, () => listening.abort(), options);
  beginDrag();
  // A finger that lands here may only mean to scroll the page.
  if (press.pointerType !== 'touch') pick(press);
}
