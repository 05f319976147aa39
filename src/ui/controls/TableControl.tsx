import type { ReactElement } from 'react';
import type { Settings, TableParameter } from '../../engine/parameter';
import { change } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { Control, fieldAttributes, type ControlProps } from './Control';
import { useControlMessage } from './use-control-message';
import { useDraft } from './use-draft';

export function TableControl({ name, parameter }: ControlProps<TableParameter<Settings>>): ReactElement {
  const { value, onChange, onBlur } = useDraft(
    useExplorer(({ values }) => String(values[name])),
    (text) => change({ [name]: text }),
  );
  return (
    <Control name={name} parameter={parameter}>
      <textarea
        className="formula-box"
        rows={3}
        placeholder={parameter.columns.join(', ')}
        {...fieldAttributes(name, useControlMessage(name))}
        {...{ value, onChange, onBlur }}
      />
    </Control>
  );
}
