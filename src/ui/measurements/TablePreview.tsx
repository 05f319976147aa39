import type { ReactElement } from 'react';
import { formatNumber } from '../../engine/format';
import type { Inspection, TableSummary } from '../../io/inspect-table';
import { Scrollable } from '../common/Scrollable';

const DIGITS = 5;

/** Without separators of thousands, which would muddle a check of the decimal mark. */
const cellText = (value: number): string => formatNumber(value, DIGITS).replaceAll(',', '');

/** The first rows as they were understood. Headings are the file's own text, and get no formatting. */
export function TablePreview({ summary, wanted }: { summary: TableSummary; wanted: readonly string[] }): ReactElement {
  const { names, firstRows, rowCount, ranges, columns } = summary;
  const use = (position: number): string | undefined => (columns.includes(position) ? 'used' : undefined);
  const spans = columns.flatMap((position, k) =>
    ranges[position] ? `${wanted[k]} from ${ranges[position].map(cellText).join(' to ')}` : [],
  );
  return (
    <>
      <Scrollable label="First rows" className="table-preview">
        <table aria-label="First rows">
          <thead>
            <tr>
              {names.map((name, position) => (
                <th key={position} scope="col" className={use(position)} title={name}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {firstRows.map((row, index) => (
              <tr key={index}>
                {row.map((value, position) => (
                  <td key={position} className={use(position)}>
                    {cellText(value)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrollable>
      <p className="help">{[`${formatNumber(rowCount)} ${rowCount === 1 ? 'row' : 'rows'}`, ...spans].join('; ')}.</p>
    </>
  );
}

/** The text as it stands, for a table that could not be read. */
export function TextPreview({ lines }: Required<Pick<Inspection, 'lines'>>): ReactElement {
  return (
    <Scrollable label="First lines" className="table-preview as-text">
      <table aria-label="First lines">
        <tbody>
          {lines.map(({ number, text, faulty }) => (
            <tr key={number} className={faulty ? 'faulty' : undefined}>
              <th scope="row">{number}</th>
              <td>{text}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scrollable>
  );
}
