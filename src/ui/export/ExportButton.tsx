import { Download } from 'lucide-react';
import { lazy, useCallback, useState, type ReactElement } from 'react';
import { Deferred } from '../common/Deferred';
import { FileDrop } from './FileDrop';

const ExportDialog = lazy(() => import('./ExportDialog'));

/** The way out for figures and files, and the way back in for a file that is dropped. */
export function ExportButton(): ReactElement {
  const [open, setOpen] = useState(false);
  const close = useCallback(() => setOpen(false), []);
  return (
    <>
      <button type="button" className="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Download aria-hidden /> Export
      </button>
      {open && (
        <Deferred name="The export dialog">
          <ExportDialog onClose={close} />
        </Deferred>
      )}
      <FileDrop onDrop={close} />
    </>
  );
}
