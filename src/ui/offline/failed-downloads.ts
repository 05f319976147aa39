import { onMissingScript } from '../../../workers/missing-script';
import { notifyOfFailedDownload } from '../store/notices';

const failures = new Set<unknown>();

/** Browsers word a failed import each in their own way, so it is known by having been reported. */
export const isFailedDownload = (error: unknown): boolean => failures.has(error);

/** From now on, any part of the page or any worker that cannot be fetched leads to the offer of a reload. */
export function watchDownloads(): void {
  onMissingScript(notifyOfFailedDownload);
  window.addEventListener('vite:preloadError', ({ payload }) => {
    failures.add(payload);
    notifyOfFailedDownload();
  });
}
