import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { ChoiceParameter, Settings } from '../../engine/parameter';
import { offered } from '../../engine/resolve';
import { plainText } from '../../io/export/figure-table';
import { change } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { Control, fieldAttributes, type ControlProps } from './Control';
import { useControlMessage } from './use-control-message';

export function ChoiceControl({ name, parameter }: ControlProps<ChoiceParameter<Settings>>): ReactElement {
  const value = useExplorer(({ values }) => values[name]);
  const options = useExplorer(useShallow(({ values }) => offered(parameter, values)));
  const select = (
    <select
      value={value}
      onChange={(event) => change({ [name]: event.target.value })}
      {...fieldAttributes(name, useControlMessage(name))}
    >
      {options.map(({ id, label }) => (
        <option key={id} value={id}>
          {plainText(label)}
        </option>
      ))}
    </select>
  );
  return <Control name={name} parameter={parameter} beside={select} />;
}
