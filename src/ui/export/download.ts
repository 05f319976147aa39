import { solveAside } from '../../../workers/pool';
import type { Job } from '../../../workers/protocol';
import type { Figure } from '../../engine/figure';

const TYPES: Partial<Record<string, string>> = {
  csv: 'text/csv',
  json: 'application/json',
  png: 'image/png',
  svg: 'image/svg+xml',
  tex: 'application/x-tex',
};

/** Long enough for a browser that first asks where to save. */
const KEPT_MS = 60_000;

export function download(name: string, content: string | Uint8Array<ArrayBuffer>): void {
  const type = TYPES[name.slice(name.lastIndexOf('.') + 1)];
  // Without a byte-order mark, Excel garbles Greek headings.
  const mark = type === TYPES.csv && typeof content === 'string' && /[^\0-\x7f]/.test(content) ? '\ufeff' : '';
  const href = URL.createObjectURL(new Blob([mark, content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** A run's figures with all their points: those on the page are thinned. */
export function fullFigures(job: Job, signal: AbortSignal): Promise<Figure[]> {
  return new Promise((resolve, reject) =>
    solveAside(
      [{ ...job, full: true }],
      ({ value, failure }) => (value ? resolve(value.figures) : reject(new Error(failure.message))),
      signal,
    ),
  );
}
