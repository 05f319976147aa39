import type { SiteFile, WorkerScope } from './scope';

declare const self: WorkerScope;

/** Few enough to leave the page a connection for what the reader asks for meanwhile. */
const DOWNLOADS_AT_ONCE = 4;

const FILES = self.__WB_MANIFEST;

export const ROOT = self.registration.scope;
export const PAGE = `${ROOT}index.html`;

/** Each release has a cache of its own. The root is in its name, since other sites may share the origin. */
const PREFIX = `fracscope ${ROOT} `;
/** The page names the scripts by their hashes, and they name the rest: so the revisions stand for all the files. */
const RELEASE = PREFIX + FILES.map(({ revision }) => revision?.slice(0, 8) ?? '').join('');

async function otherReleases(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== RELEASE);
}

async function findIn(releases: readonly string[], address: string): Promise<Response | undefined> {
  for (const cacheName of releases) {
    const response = await caches.match(address, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

/** Looks in other releases too: a tab that opened before this one took over still asks for its own files. */
export async function findKept(address: string): Promise<Response | undefined> {
  return (await findIn([RELEASE], address)) ?? findIn(await otherReleases(), address);
}

async function download({ url, revision }: SiteFile): Promise<Response> {
  // The query gets past copies of an earlier revision, in the browser and at the host.
  const response = await fetch(ROOT + url + (revision ? `?revision=${revision}` : ''), { priority: 'low' });
  // Some hosts answer for a missing file with a page.
  const isPage = response.headers.get('Content-Type')?.startsWith('text/html');
  if (!response.ok || (isPage && !url.endsWith('.html'))) throw new Error(`${url} is missing from the site`);
  // A copy forgets its address and any redirect, which a navigation would refuse.
  return new Response(await response.blob(), response);
}

/** Fetches what is not yet kept, so an attempt that the network cut short is taken up where it ended. */
export async function keepRelease(): Promise<void> {
  const cache = await caches.open(RELEASE);
  const waiting = [...FILES];
  async function work(): Promise<void> {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      const address = ROOT + file.url;
      if (await findIn([RELEASE], address)) continue;
      const unchanged = file.revision ? undefined : await findKept(address);
      await cache.put(address, unchanged ?? (await download(file)));
    }
  }
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
}

export function isOfThisRelease(address: string): boolean {
  return FILES.some(({ url }) => ROOT + url === address);
}

export async function dropOtherReleases(): Promise<void> {
  await Promise.all((await otherReleases()).map((name) => caches.delete(name)));
}

export async function dropAllReleases(): Promise<void> {
  await Promise.all([dropOtherReleases(), caches.delete(RELEASE)]);
}
