import { useId, type ReactElement } from 'react';

interface Props<Id extends string> {
  label: string;
  value: Id;
  options: readonly (readonly [id: Id, text: string])[];
  onPick(id: Id): void;
}

/** A label and a menu, as two cells of the grid around them. */
export function Choice<Id extends string>({ label, value, options, onPick }: Props<Id>): ReactElement {
  const id = useId();
  return (
    <>
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onPick(options[target.selectedIndex][0])}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </>
  );
}
