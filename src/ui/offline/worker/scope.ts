import type { Message } from '../messages';

/** A file of the build. One whose name holds a hash of its content has no revision. */
export interface SiteFile {
  url: string;
  revision: string | null;
}

interface LastingEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface Events {
  install: LastingEvent;
  activate: LastingEvent;
  message: LastingEvent & { data: Message };
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}

/** What is used of a service worker's globals. TypeScript's own library for them cannot share a program with the page's. */
export interface WorkerScope {
  /** Filled in by the build. */
  __WB_MANIFEST: SiteFile[];
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
}
