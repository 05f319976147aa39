import { Table2, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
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
  const [opened, setOpened] = useState(false);
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (given && !reading) card.current?.closest('.control')?.scrollIntoView({ block: 'nearest' });
  }, [given, reading]);
  return (
    <div ref={card} className="table-card" aria-busy={reading}>
      <header>
        <Table2 aria-hidden />
        <span className="source">{typeof content === 'string' ? 'Your table' : content.name}</span>
        <span role="status" className={`badge ${inUse || reading ? '' : 'idle'}`}>
          {reading ? 'reading…' : inUse ? 'in use' : 'not in use'}
        </span>
        {inUse ? (
          <IconButton icon={X} label="Remove the measurements" onClick={() => removeMeasurements(name)} />
        ) : (
          <IconButton icon={X} label="Discard this table" onClick={discardTable} />
        )}
      </header>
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
