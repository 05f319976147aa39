import { InputError } from '../../engine/input-error';
import { tableOf } from '../../engine/inverse/truth';
import { quote } from '../../engine/wording';
import type { Opened } from '../../io/link/link';
import { checkSavedSize, readSavedFile } from '../../io/saved-file';
import { TOUR_FORMAT } from '../../io/tour/tour-file';
import { takeTable } from '../measurements/take-table';
import { openWhenLoaded } from '../store/actions';
import { explorer } from '../store/explorer';
import { dismiss, notify, notifyOfFailedDownload } from '../store/notices';
import { playTour } from '../tours/player';
import { tourFromFile } from '../tours/tour-from-file';

const SNIFFED_BYTES = 200;

async function read(file: File): Promise<Opened> {
  checkSavedSize(file.size);
  const bytes = await file.arrayBuffer().catch(() => Promise.reject(new InputError('the file could not be read')));
  return readSavedFile(new Uint8Array(bytes));
}

function startOf(file: File): Promise<string> {
  return file
    .slice(0, SNIFFED_BYTES)
    .text()
    .catch(() => '');
}

async function open(file: File): Promise<void> {
  if (!(await startOf(file)).includes(`"${TOUR_FORMAT}"`))
    return openWhenLoaded(Promise.resolve(await read(file)), 'push', 'file');
  const { tour, problems } = await tourFromFile(file);
  playTour(tour, 0, problems);
}

/** Opens a saved state or a tour. A file that cannot be opened leaves the page as it was, with a notice. */
export async function openSavedFile(file: File): Promise<void> {
  try {
    await open(file);
  } catch (error) {
    if (!(error instanceof InputError)) return notifyOfFailedDownload();
    notify({ topic: 'opening', text: `${quote(file.name)} was not opened: ${error.message}.` });
  }
}

async function isJson(file: File): Promise<boolean> {
  return /\.json$/i.test(file.name) || /^\s*\{\s*"/.test(await startOf(file));
}

/** Opens a saved file. Any other is taken for measurements. */
export async function takeFile(file: File): Promise<void> {
  dismiss('opening');
  if (await isJson(file)) return openSavedFile(file);
  if (tableOf(explorer().study)) return takeTable(file);
  const advice = 'this study takes no measurements. Open one of the inverse problems, and drop it there.';
  notify({ topic: 'opening', text: `${quote(file.name)} was not opened: ${advice}` });
}
