import { lazy, useEffect, useRef, type ReactElement } from 'react';
import type { Settings, TableParameter } from '../../engine/parameter';
import { Deferred } from '../common/Deferred';
import { useUnfolded } from '../formula/use-unfolded';
import { useIntake } from '../measurements/intake';
import { useExplorer } from '../store/explorer';
import { Control, type ControlProps } from './Control';

const Measurements = lazy(() => import('../measurements/Measurements'));

export function TableControl({ name, parameter }: ControlProps<TableParameter<Settings>>): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const unfolded = useUnfolded(host);
  const measured = useExplorer(({ values }) => values[name] !== '');
  const arriving = useIntake(({ intake }) => Boolean(intake?.given && intake.reading));
  // A file may be dropped anywhere. Its preview, and δ beside it, must not stay folded away.
  useEffect(() => {
    const fold = host.current?.closest('details');
    if (fold && (measured || arriving)) fold.open = true;
  }, [measured, arriving]);
  return (
    <Control name={name} parameter={parameter}>
      <div ref={host} className="table-host">
        {unfolded && (
          <Deferred name="The table of measurements">
            <Measurements name={name} wanted={parameter.columns} />
          </Deferred>
        )}
      </div>
    </Control>
  );
}
