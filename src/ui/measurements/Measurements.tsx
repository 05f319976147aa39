import { Download, FolderOpen, Lock } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { InputError } from '../../engine/input-error';
import { sampleMeasurements } from '../../io/export/result-tables';
import { fitsInLink } from '../../io/link/scene-fields';
import { download, fullFigures } from '../export/download';
import { FileButton } from '../export/FileButton';
import { takeFile } from '../export/take-file';
import { useTask } from '../export/use-task';
import { explorer, useExplorer } from '../store/explorer';
import { results } from '../store/results';
import { isInUse, useIntake } from './intake';
import './measurements.css';
import { PasteBox } from './PasteBox';
import { TableCard } from './TableCard';
import { describeTable, discardTable, removeMeasurements, takeTable } from './take-table';
import { TruthSwitch } from './TruthSwitch';

/** The data of the last run that succeeded: a sample is most wanted just when the reader's own table was refused. */
async function downloadSample(wanted: readonly string[], signal: AbortSignal): Promise<void> {
  const { study, scene } = explorer().state;
  const job = { study, scene: results().answer?.job.scene ?? { example: scene.example }, views: 'figures' } as const;
  const sample = sampleMeasurements(await fullFigures(job, signal), wanted);
  if (sample === undefined) throw new InputError('the data of this run do not have the form of a table');
  download(`${study}-sample.csv`, sample);
}

export default function Measurements({ name, wanted }: { name: string; wanted: readonly string[] }): ReactElement {
  const study = useExplorer(({ state }) => state.study);
  const stored = useExplorer(({ values }) => String(values[name] ?? ''));
  const intake = useIntake(({ intake: last }) => (last?.study === study && last.over === stored ? last : undefined));
  const linkable = useExplorer(({ state }) => fitsInLink(state.scene));
  const sample = useTask();
  const undescribed = stored !== '' && !intake;
  useEffect(() => void (undescribed && describeTable(stored)), [undescribed, stored]);

  function takeText(text: string): void {
    if (text.trim() !== '') void takeTable(text);
    else if (intake && isInUse(intake)) removeMeasurements(name);
    else discardTable();
  }
  return (
    <>
      <PasteBox name={name} wanted={wanted} content={intake?.content} onText={takeText} />
      <div className="measurement-actions">
        <FileButton icon={FolderOpen} label="Choose a file" onFile={takeFile} />
        <button
          type="button"
          className="link-button"
          aria-busy={sample.busy}
          onClick={() => sample.start((signal) => downloadSample(wanted, signal))}
        >
          <Download aria-hidden /> Sample file
        </button>
      </div>
      {sample.fault && (
        <p role="alert" className="control-message">
          No sample could be made: {sample.fault}.
        </p>
      )}
      {intake && <TableCard name={name} wanted={wanted} intake={intake} />}
      {!linkable && (
        <p className="message warning">This table is too large for a link. To share it, save a file under Export.</p>
      )}
      {stored !== '' && <TruthSwitch />}
      <p className="help privacy">
        <Lock aria-hidden /> Your data never leave this browser, except inside a link that you share.
      </p>
    </>
  );
}
