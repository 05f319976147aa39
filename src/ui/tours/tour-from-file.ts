import { InputError } from '../../engine/input-error';
import type { ReadTour } from '../../io/tour/tour';
import { checkFileSize, readTourFile } from '../../io/tour/tour-file';

/** Throws an `InputError` if the file holds no scene that can be read. */
export async function tourFromFile(file: File): Promise<ReadTour> {
  checkFileSize(file.size);
  const text = await file.text().catch(() => Promise.reject(new InputError('the file could not be read')));
  const read = readTourFile(text);
  if (read.tour.scenes.length === 0) throw new InputError('it has no scenes');
  return read;
}
