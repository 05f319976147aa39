import { useState, type ReactElement } from 'react';
import type { Cell, TableRow } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { Scrollable } from '../common/Scrollable';
import { change, showScene } from '../store/actions';
import { Label } from '../text/Label';
import { categoryColour, type Palette } from './palette';

const ROWS_AT_ONCE = 200;

interface Props {
  title: string;
  columns: readonly string[];
  rows: readonly TableRow[];
  /** Significant digits. */
  digits: number;
  palette: Palette;
}

function open({ example, apply }: TableRow): void {
  if (example !== undefined) showScene({ example, set: apply }, { tab: 'explore', enlarge: undefined });
  else if (apply) change(apply);
}

export function DataTable({ title, columns, rows, digits, palette }: Props): ReactElement {
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  const visible = rows.slice(0, shown);
  const text = (cell: Cell): ReactElement => (
    <Label text={typeof cell === 'number' ? formatNumber(cell, digits) : (cell ?? '')} />
  );
  const isNumeric = (cell: Cell): boolean => typeof cell !== 'string' || /^[\d+−×<]/.test(cell);
  const classes = columns.map((_, column) =>
    column > 0 && visible.every(({ cells }) => isNumeric(cells[column])) ? 'numeric' : undefined,
  );
  const used = columns
    .map((_, column) => column)
    .filter((column) => visible.length === 0 || column < 4 || visible.some(({ cells }) => cells[column] !== null));
  return (
    <Scrollable label={title} className="data-table">
      <table aria-label={title}>
        <thead>
          <tr>
            {used.map((column) => (
              <th key={column} scope="col" className={classes[column]}>
                <Label text={columns[column]} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {visible.map((row, index) => (
            <tr key={index} data-tone={row.tone} {...(row.apply && { className: 'opens', onClick: () => open(row) })}>
              <th scope="row">
                {row.colour !== undefined && (
                  <span className="dot" style={{ background: categoryColour(row.colour, palette) }} />
                )}
                {row.apply ? (
                  <button type="button" aria-current={row.tone === 'current'}>
                    {text(row.cells[0])}
                  </button>
                ) : (
                  text(row.cells[0])
                )}
              </th>
              {used.slice(1).map((column) => (
                <td key={column} className={classes[column]}>
                  {text(row.cells[column])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <button type="button" className="button" onClick={() => setShown(4 * shown)}>
          Show more of the {formatNumber(rows.length)} rows
        </button>
      )}
    </Scrollable>
  );
}
