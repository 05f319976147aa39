import { loadPlotly } from './plotly/load';

/** How long after Plotly has arrived the page waits for a figure. The run may be long, or the tab may have none. */
const GRACE_MS = 350;

function isServedOffline(): boolean {
  try {
    return navigator.serviceWorker.controller !== null;
  } catch {
    // Service workers are missing on plain http, and forbidden in a sandboxed frame.
    return false;
  }
}

let release = (): void => undefined;

/** Heavy extras (the typesetter, the WebGL traces) wait for this, so that on a slow network a figure comes first. */
export const firstFigure = new Promise<void>((resolve) => {
  release = resolve;
  // With an offline copy nothing is downloaded, so there is nothing to save by waiting.
  if (isServedOffline()) return resolve();
  const grace = (): void => void setTimeout(resolve, GRACE_MS);
  loadPlotly('scatter').then(grace, grace);
});

export function figureWasDrawn(): void {
  release();
}
