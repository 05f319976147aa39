import { memo, type ReactElement } from 'react';
import { ChoiceControl } from './ChoiceControl';
import type { ControlProps } from './Control';
import './controls.css';
import { FormulaControl } from './FormulaControl';
import { NumberControl } from './NumberControl';
import { TableControl } from './TableControl';

/** The control that a parameter's declaration calls for. */
export const ParameterControl = memo(function ParameterControl({ name, parameter }: ControlProps): ReactElement {
  switch (parameter.kind) {
    case 'number':
      return <NumberControl name={name} parameter={parameter} />;
    case 'choice':
      return <ChoiceControl name={name} parameter={parameter} />;
    case 'formula':
      return <FormulaControl name={name} parameter={parameter} />;
    case 'table':
      return <TableControl name={name} parameter={parameter} />;
  }
});
