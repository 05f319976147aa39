import type { ReactElement } from 'react';
import { plainText } from '../../io/export/figure-table';

interface Props {
  label: string;
  value: string;
  /** Pairs of an id and its name. */
  options: readonly (readonly [string, string])[];
  onPick(id: string): void;
}

/** A labelled list above a tab's figures. */
export function Picker({ label, value, options, onPick }: Props): ReactElement {
  return (
    <label className="picker">
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={(event) => onPick(event.target.value)}>
        {options.map(([id, name]) => (
          <option key={id} value={id}>
            {plainText(name)}
          </option>
        ))}
      </select>
    </label>
  );
}
