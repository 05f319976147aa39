import { keep, recall } from '../common/storage';
import { explorer } from '../store/explorer';
import { RELOAD } from '../store/notices';
import { announce } from './announce';
import { send } from './messages';
import { whatReloadingKeeps } from './reload';

const CHECK_INTERVAL_MS = 3_600_000;
const RETRY_MS = 60_000;
const READY_NOTICE_MS = 6000;

const WORKER = new URL('service-worker.js', location.href);
const TOLD_KEY = `told-offline ${WORKER.pathname}`;

let offered = false;

function offerNewRelease(): void {
  if (offered) return;
  offered = true;
  announce({
    compose: () => ({
      topic: 'release',
      text: `A new version of Fracscope is ready. ${whatReloadingKeeps()}`,
      action: RELOAD,
    }),
  });
}

/** Where nothing can be remembered, only the visit that made the copy tells of it. */
function tellOfOfflineCopy(madeNow: boolean): void {
  if (recall(TOLD_KEY) || !(keep(TOLD_KEY, 'yes') || madeNow)) return;
  announce({
    compose: () => ({ topic: 'offline', text: 'Fracscope now works offline in this browser.' }),
    showForMs: READY_NOTICE_MS,
  });
}

/** Follows a worker to the end of its installation. It is a new release if another was active before it. */
function followWorker(worker: ServiceWorker | null, registration: ServiceWorkerRegistration): void {
  if (!worker) return;
  const replaces = registration.active !== null && registration.active !== worker;
  let installed = worker.state !== 'installing';
  worker.onstatechange = () => {
    installed ||= worker.state === 'installed';
    if (!installed && worker.state === 'redundant') setTimeout(() => void check(), RETRY_MS);
    if (replaces && worker.state === 'installed') offerNewRelease();
    if (!replaces && worker.state === 'activated') tellOfOfflineCopy(true);
  };
}

async function register(): Promise<ServiceWorkerRegistration> {
  const registration = await navigator.serviceWorker.register(WORKER);
  const { installing, waiting, active } = registration;
  registration.onupdatefound = () => followWorker(registration.installing, registration);
  followWorker(installing ?? waiting, registration);
  if (active && waiting) offerNewRelease();
  if (active) tellOfOfflineCopy(false);
  send(active, { kind: 'tidy', script: import.meta.url });
  return registration;
}

/** Registering again also takes up a first installation that the network cut short. */
async function check(): Promise<void> {
  try {
    await (await register()).update();
  } catch {
    // There is no network, or the browser forbids the worker or its storage. The page needs none of them.
  }
}

/** Makes the offline copy, and looks for a newer release now and then. No tab is ever reloaded but by its reader. */
export function keepOfflineCopy(): void {
  const checkAgain = (): void => {
    if (!document.hidden && explorer().state.view.mode === undefined) void check();
  };
  setInterval(checkAgain, CHECK_INTERVAL_MS);
  document.addEventListener('visibilitychange', checkAgain);
  window.addEventListener('online', () => void check());
  void check();
}
