import { useEffect, useState, type ReactElement } from 'react';
import { tableOf } from '../../engine/inverse/truth';
import { useExplorer } from '../store/explorer';
import { notify, notifyOfFailedDownload } from '../store/notices';
import './file-drop.css';

const carriesFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

function take(files: FileList): void {
  const [file] = files;
  if (files.length > 1) return notify({ topic: 'opening', text: 'Drop one file at a time.' });
  if (file) import('./take-file').then(({ takeFile }) => takeFile(file), notifyOfFailedDownload);
}

/** Makes the whole page a place to drop measurements or a saved file. */
export function FileDrop({ onDrop }: { onDrop(): void }): ReactElement | null {
  const takesTables = useExplorer(({ study }) => tableOf(study) !== undefined);
  // Entering an element comes before leaving the last, so the count is zero only outside the window.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', react?: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        react?.(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    };
    on('dragenter', () => setDepth((count) => count + 1));
    on('dragover');
    on('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    on('drop', ({ dataTransfer }) => {
      setDepth(0);
      onDrop();
      if (dataTransfer) take(dataTransfer.files);
    });
    return () => listening.abort();
  }, [onDrop]);
  if (depth === 0) return null;
  return (
    <div className="file-drop">
      <p>
        <strong>{takesTables ? 'Drop your measurements, or a saved file' : 'Drop a saved file to open it'}</strong>
        It is read on this device, and is not uploaded.
      </p>
    </div>
  );
}
