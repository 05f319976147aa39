/** What a page may ask of the service worker. `script` is the address of one of the page's own files, and tells its release. */
export type Message = { kind: 'take-over' } | { kind: 'tidy'; script: string };

export function send(worker: ServiceWorker | null, message: Message): void {
  worker?.postMessage(message);
}
