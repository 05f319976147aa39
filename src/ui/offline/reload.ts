import { fitsInLink } from '../../io/link/scene-fields';
import { useExplorer, type Explorer } from '../store/explorer';
import { send } from './messages';

const TAKE_OVER_MS = 3000;
const SITE_ANSWER_MS = 8000;

/** The address holds the state, and so a reload keeps all that fits in it. */
export function whatReloadingKeeps(): string {
  const { state }: Partial<Explorer> = useExplorer.getState();
  return !state || [state.scene, ...state.view.pins].every(fitsInLink)
    ? 'Reloading keeps your place.'
    : 'Reloading keeps your settings, but your data are too large for the address and must be loaded again.';
}

async function activateWaitingRelease(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (!waiting) return;
  await new Promise<void>((resolve) => {
    waiting.addEventListener('statechange', () => waiting.state === 'activated' && resolve());
    setTimeout(resolve, TAKE_OVER_MS);
    send(waiting, { kind: 'take-over' });
  });
}

/** Reloads this tab alone. Returns false, and leaves it be, if there would be no page to come back to. */
export async function reloadIntoNewestRelease(): Promise<boolean> {
  // It throws where service workers are missing or forbidden, and then none stands in the way.
  await activateWaitingRelease().catch(() => undefined);
  try {
    // The offline copy answers this, if there is one.
    await fetch(location.href, { cache: 'reload', redirect: 'manual', signal: AbortSignal.timeout(SITE_ANSWER_MS) });
  } catch {
    return false;
  }
  location.reload();
  return true;
}
