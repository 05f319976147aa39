import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { InputError } from '../../engine/input-error';
import type { ReadTour } from '../../io/tour/tour';
import { checkFileSize, readTourFile } from '../../io/tour/tour-file';
import { FileButton } from '../export/FileButton';

interface Props {
  label: string;
  onRead(read: ReadTour): void;
  onFault(message: string): void;
}

async function readFile(file: File): Promise<ReadTour> {
  checkFileSize(file.size);
  const text = await file.text().catch(() => Promise.reject(new InputError('the file could not be read')));
  const read = readTourFile(text);
  if (read.tour.scenes.length === 0) throw new InputError('it has no scenes');
  return read;
}

export function OpenTourButton({ label, onRead, onFault }: Props): ReactElement {
  async function open(file: File): Promise<void> {
    try {
      onRead(await readFile(file));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onFault(`This tour could not be opened: ${error.message}.`);
    }
  }
  return <FileButton icon={FolderOpen} label={label} accept=".json" onFile={(file) => void open(file)} />;
}
