import { readAside } from '../../../workers/reader';
import { tableOf } from '../../engine/inverse/truth';
import type { Inspection, TableChoices } from '../../io/inspect-table';
import { change, refuse } from '../store/actions';
import { explorer } from '../store/explorer';
import { useIntake } from './intake';
import { truthRestored } from './truth';

let current: AbortController | undefined;

type Settle = (name: string, inspection: Inspection) => void;

/** Reads a table for the open study. It is dropped if the study or its measurements change meanwhile. */
async function read(content: File | string, choices: TableChoices, settle?: Settle): Promise<void> {
  const { study, values } = explorer();
  const table = tableOf(study);
  if (!table) return;
  const { name, parameter } = table;
  current?.abort();
  const { signal } = (current = new AbortController());
  const before = useIntake.getState().intake;
  const intake = { study: study.id, content, choices, over: String(values[name]), given: settle !== undefined };
  const last = before?.content === content ? before.inspection : undefined;
  useIntake.setState({ intake: { ...intake, inspection: last, reading: true } });

  const inspection = await readAside(signal, content, parameter.columns, choices);
  if (!inspection || signal.aborted) return;
  if (explorer().study !== study || explorer().values[name] !== intake.over)
    return useIntake.setState({ intake: undefined });
  settle?.(name, inspection);
  useIntake.setState({ intake: { ...intake, over: String(explorer().values[name]), inspection, reading: false } });
}

/** Makes a table the study's measurements, if nothing in it is in doubt. */
export function takeTable(content: File | string, choices: TableChoices = {}): Promise<void> {
  return read(content, choices, (name, { measurements, fault }) => {
    if (measurements === undefined) refuse({ parameter: name, message: `${name}: ${fault}` });
    else change({ [name]: measurements });
  });
}

/** Makes a preview of measurements that came from a link, a saved file or the history. */
export function describeTable(measurements: string): Promise<void> {
  return read(measurements, {});
}

/** Drops a table that was refused, or is still being read. The measurements in use stay. */
export function discardTable(): void {
  current?.abort();
  useIntake.setState({ intake: undefined });
  refuse(undefined);
}

/** Returns to simulated data, which need their truth again. */
export function removeMeasurements(name: string): void {
  discardTable();
  change({ ...truthRestored(), [name]: '' });
}
