import { results } from '../store/results';
import { isDrawing } from './draw-queue';
import { loadPlotly } from './plotly/load';

/** How long after Plotly has arrived the page waits for a run that is slow. */
const GRACE_MS = 1500;
const POLL_MS = 40;

function isServedOffline(): boolean {
  try {
    return navigator.serviceWorker.controller !== null;
  } catch {
    // Service workers are missing on plain http, and forbidden in a sandboxed frame.
    return false;
  }
}

/** The tab may have no figure, or only a surface. */
async function nothingToDraw(): Promise<void> {
  const deadline = performance.now() + GRACE_MS;
  do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  while (isDrawing() || (results().phase === 'working' && performance.now() < deadline));
}

let release = (): void => undefined;

/** Heavy extras (the typesetter, the WebGL traces) wait for this, so that on a slow network a figure comes first. */
export const firstFigure = new Promise<void>((resolve) => {
  release = resolve;
  // With an offline copy nothing is downloaded, so there is nothing to save by waiting.
  if (isServedOffline()) return resolve();
  loadPlotly('scatter')
    .then(nothingToDraw)
    .then(resolve, () => resolve());
});

export function figureWasDrawn(): void {
  release();
}
