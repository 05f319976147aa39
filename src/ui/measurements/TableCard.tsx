import { Table2, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
import { useControlMessage } from '../controls/use-control-message';
import { useResults } from '../store/results';
import { isInUse, type Intake } from './intake';
import { ReadingChoices } from './ReadingChoices';
import { TablePreview, TextPreview } from './TablePreview';
import { discardTable, removeMeasurements, takeTable } from './take-table';

interface Props {
  name: string;
  wanted: readonly string[];
  intake: Intake;
}

/** What was read, and the means to have it read in another way. */
export function TableCard({ name, wanted, intake }: Props): ReactElement {
  const { content, choices, inspection, given, reading } = intake;
  const { summary, lines, fault } = inspection ?? {};
  const inUse = isInUse(intake);
  const message = useControlMessage(name);
  const unfit = useResults(({ failure }) => failure?.parameter === name);
  const working = inUse && !unfit;
  const [opened, setOpened] = useState(false);
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (given && !reading) card.current?.closest('.control')?.scrollIntoView({ block: 'nearest' });
  }, [given, reading]);
  function remove(): void {
    // This button is about to go, and the focus would be lost with it.
    card.current?.closest('.control')?.querySelector('button')?.focus();
    if (inUse) removeMeasurements(name);
    else discardTable();
  }
  return (
    <div ref={card} className="table-card" aria-busy={reading}>
      <header>
        <Table2 aria-hidden />
        <span className="source">{typeof content === 'string' ? 'Your table' : content.name}</span>
        <span role="status" className={`badge ${working || reading ? '' : 'idle'}`}>
          {reading ? 'reading…' : working ? 'in use' : 'not in use'}
        </span>
        <IconButton icon={X} label={inUse ? 'Remove the measurements' : 'Discard this table'} onClick={remove} />
      </header>
      {fault && !message && !reading && <p className="control-message">{fault}</p>}
      {summary && <TablePreview summary={summary} wanted={wanted} />}
      {lines && <TextPreview lines={lines} />}
      {summary && <p className="help">{summary.notes.join(' ')}</p>}
      {(summary || lines) && (
        <details open={opened || fault !== undefined} onToggle={({ currentTarget }) => setOpened(currentTarget.open)}>
          <summary>Columns and format</summary>
          <ReadingChoices {...{ wanted, summary, choices }} onChoose={(next) => void takeTable(content, next)} />
        </details>
      )}
    </div>
  );
}
