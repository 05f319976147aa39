import type { ReactElement } from 'react';
import type { FormulaParameter, Settings } from '../../engine/parameter';
import { change } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { Control, fieldAttributes, type ControlProps } from './Control';
import { useControlMessage } from './use-control-message';
import { useDraft } from './use-draft';

export function FormulaControl({ name, parameter }: ControlProps<FormulaParameter<Settings>>): ReactElement {
  const draft = useDraft(
    useExplorer(({ values }) => String(values[name])),
    (text) => change({ [name]: text }),
  );
  return (
    <Control name={name} parameter={parameter}>
      <input
        type="text"
        className="formula-box"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        {...fieldAttributes(name, useControlMessage(name))}
        {...draft}
      />
    </Control>
  );
}
