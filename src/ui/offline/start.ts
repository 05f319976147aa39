import { explorer } from '../store/explorer';
import { useResults } from '../store/results';
import { currentStatus } from '../store/status';
import { keepOfflineCopy } from './register';

/** Time for the figures after the main one to fetch what they need. */
const PAUSE_MS = 1000;
const IDLE_WITHIN_MS = 5000;

function firstFigure(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useResults.subscribe(() => {
      if (!explorer().study || currentStatus() === 'working') return;
      stop();
      resolve();
    });
  });
}

async function idle(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  // Safari has no idle callbacks.
  if ('requestIdleCallback' in window)
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: IDLE_WITHIN_MS }));
}

/** Offline use takes nothing from the first load. A figure in another's page does not fetch the whole site for its readers. */
export async function startOfflineUse(): Promise<void> {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator) || window.self !== window.top) return;
  await firstFigure();
  await idle();
  keepOfflineCopy();
}
