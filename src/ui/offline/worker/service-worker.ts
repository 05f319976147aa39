// Workbox's own precache deletes the last release as the next takes over, from under any tab that is still lecturing with it.
import { reachOf } from '../../share/reach';
import { dropAllReleases, dropOtherReleases, findKept, isOfThisRelease, keepRelease, PAGE, ROOT } from './releases';
import type { WorkerScope } from './scope';

declare const self: WorkerScope;

const LOCAL_ANSWER_MS = 1000;

/** In the head of index.html. */
const SIGNATURE = '<meta name="application-name" content="Fracscope"';

/**
 * A port of this computer may serve another project tomorrow. A public host is not asked: its page for signing in, or
 * for maintenance, must not cost a lecturer the offline copy.
 */
async function servesAnotherProject(): Promise<boolean> {
  if (reachOf(ROOT) !== 'this computer') return false;
  try {
    const response = await fetch(ROOT, {
      cache: 'no-store',
      redirect: 'manual',
      signal: AbortSignal.timeout(LOCAL_ANSWER_MS),
    });
    return response.status < 500 && !(await response.text()).includes(SIGNATURE);
  } catch {
    return false;
  }
}

async function answer(request: Request): Promise<Response> {
  if (request.mode === 'navigate' && (await servesAnotherProject()))
    await Promise.allSettled([self.registration.unregister(), dropAllReleases()]);
  const [address] = request.url.split(/[?#]/);
  const kept = await findKept(address === ROOT ? PAGE : address).catch(() => undefined);
  return kept ?? fetch(request);
}

/** Other releases go once the only open tab runs this one, and no newer one is on its way. */
async function tidy(script: string): Promise<void> {
  const tabs = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(ROOT));
  const { installing, waiting } = self.registration;
  if (tabs.length === 1 && isOfThisRelease(script) && !installing && !waiting) await dropOtherReleases();
}

self.addEventListener('install', (event) => event.waitUntil(keepRelease()));

// Without the claim, the tab of the first visit would need the network until it was reloaded.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) =>
  event.waitUntil(event.data.kind === 'tidy' ? tidy(event.data.script) : self.skipWaiting()),
);

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(ROOT)) event.respondWith(answer(request));
});
