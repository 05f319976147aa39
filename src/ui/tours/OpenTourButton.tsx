import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { InputError } from '../../engine/input-error';
import type { ReadTour } from '../../io/tour/tour';
import { FileButton } from '../export/FileButton';
import { tourFromFile } from './tour-from-file';

interface Props {
  label: string;
  onRead(read: ReadTour): void;
  onFault(message: string): void;
}

export function OpenTourButton({ label, onRead, onFault }: Props): ReactElement {
  async function open(file: File): Promise<void> {
    try {
      onRead(await tourFromFile(file));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onFault(`This tour could not be opened: ${error.message}.`);
    }
  }
  return <FileButton icon={FolderOpen} label={label} accept=".json" onFile={(file) => void open(file)} />;
}
