import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { tableOf } from '../../engine/inverse/truth';
import { commandLine, MEASUREMENTS_FILE } from '../../io/export/command';
import { writeSavedFile } from '../../io/saved-file';
import { Dialog } from '../common/Dialog';
import { Scrollable } from '../common/Scrollable';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { CopyButton } from './CopyButton';
import { Downloads } from './Downloads';
import './export.css';
import { FigureExport } from './FigureExport';
import { FileButton } from './FileButton';
import { openSavedFile } from './take-file';

function SavedFile({ onOpen }: { onOpen(file: File): void }): ReactElement {
  const state = useExplorer((now) => now.state);
  return (
    <section aria-label="Saved file">
      <h3 className="group-title">Saved file</h3>
      <p className="help">
        All settings, views, pins and measurements, even those too large for a link. Drop it on the page to open it.
      </p>
      <Downloads offers={[{ label: 'Save JSON', file: `${state.study}.json`, make: () => writeSavedFile(state) }]}>
        <FileButton icon={FolderOpen} label="Open…" accept=".json,application/json" onFile={onOpen} />
      </Downloads>
    </section>
  );
}

function Command(): ReactElement {
  const { study, state, values } = useExplorer();
  const command = commandLine(study, state.scene);
  const table = tableOf(study);
  const measurements = table ? String(values[table.name]) : '';
  const offers = measurements ? [{ label: MEASUREMENTS_FILE, file: MEASUREMENTS_FILE, make: () => measurements }] : [];
  return (
    <section aria-label="Command line">
      <h3 className="group-title">The same run in a POSIX shell</h3>
      <Scrollable label="Command" className="command">
        <code>{command}</code>
      </Scrollable>
      <Downloads offers={offers}>
        <CopyButton label="Copy the command" text={command} />
      </Downloads>
    </section>
  );
}

/** Says when the figures are not yet, or not, those of the settings. */
function Caveat(): ReactElement | null {
  const caveat = useResults(({ phase, answer, analysis }) => {
    if (answer && phase !== 'done' && phase !== 'working')
      return 'The current settings have not been solved. The figures are those of the last run that was.';
    return analysis.phase === 'working' || analysis.phase === 'stopped'
      ? 'This tab’s analysis is not complete. Its figures are exported as they stand.'
      : undefined;
  });
  return caveat ? <p className="message warning">{caveat}</p> : null;
}

export default function ExportDialog({ onClose }: { onClose(): void }): ReactElement {
  function open(file: File): void {
    onClose();
    void openSavedFile(file);
  }
  // Out of the top bar, whose landmark would otherwise hold the dialog.
  return createPortal(
    <Dialog title="Export" className="export-dialog" onClose={onClose}>
      <Caveat />
      <FigureExport />
      <div className="run-export">
        <Command />
        <SavedFile onOpen={open} />
      </div>
    </Dialog>,
    document.body,
  );
}
