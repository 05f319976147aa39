import type { ReactElement } from 'react';
import type { TableChoices, TableSummary } from '../../io/inspect-table';
import type { DecimalMark, Delimiter } from '../../table/read';
import { Choice } from '../export/Choice';

const DELIMITERS: [Delimiter | '', string][] = [
  ['', 'Detect'],
  [',', 'Commas'],
  [';', 'Semicolons'],
  ['\t', 'Tabs'],
  [' ', 'Spaces'],
  ['|', 'Vertical bars'],
];
const DECIMAL_MARKS: [DecimalMark | '', string][] = [
  ['', 'Detect'],
  ['.', 'Point: 0.5'],
  [',', 'Comma: 0,5'],
];

interface Props {
  wanted: readonly string[];
  summary?: TableSummary;
  choices: TableChoices;
  onChoose(choices: TableChoices): void;
}

/** Picking a column that has another use swaps the two. */
function withColumn(columns: readonly number[], index: number, position: number): number[] {
  return columns.map((old, k) => (k === index ? position : old === position ? columns[index] : old));
}

export function ReadingChoices({ wanted, summary, choices, onChoose }: Props): ReactElement {
  const columns = choices.columns ?? summary?.columns ?? [];
  const headings = summary?.names.map((name, position): [string, string] => [String(position), name]) ?? [];
  return (
    <div className="reading-choices">
      {summary &&
        wanted.map((quantity, index) => (
          <Choice
            key={quantity}
            label={`Column for ${quantity}`}
            value={String(columns[index])}
            options={columns[index] < 0 ? [['-1', 'Choose…'], ...headings] : headings}
            onPick={(position) => onChoose({ ...choices, columns: withColumn(columns, index, Number(position)) })}
          />
        ))}
      <Choice
        label="Separator"
        value={choices.delimiter ?? ''}
        options={DELIMITERS}
        onPick={(delimiter) => onChoose({ decimalMark: choices.decimalMark, delimiter: delimiter || undefined })}
      />
      <Choice
        label="Decimal mark"
        value={choices.decimalMark ?? ''}
        options={DECIMAL_MARKS}
        onPick={(mark) => onChoose({ ...choices, decimalMark: mark || undefined })}
      />
    </div>
  );
}
