import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Figure, TableFigure } from '../../engine/figure';
import { toCsv } from '../../io/export/csv';
import { figureTable, plainText } from '../../io/export/figure-table';
import { toLatex } from '../../io/export/latex';
import { metricsFigure } from '../../io/export/result-tables';
import { Scrollable } from '../common/Scrollable';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { useTabFigures } from '../store/status';
import { Choice } from './Choice';
import { CopyButton } from './CopyButton';
import { Downloads, type Offer } from './Downloads';
import { PictureExport } from './PictureExport';

function TableExport({ figure, stem, picker }: { figure: TableFigure; stem: string; picker: ReactNode }): ReactElement {
  const latex = toLatex({ columns: figure.columns, rows: figure.rows.map(({ cells }) => cells) }, figure.digits);
  const offers: Offer[] = [
    { label: 'CSV', file: `${stem}.csv`, make: () => toCsv(figureTable(figure)) },
    { label: 'LaTeX', file: `${stem}.tex`, make: () => latex },
  ];
  return (
    <>
      <Scrollable label="The table in LaTeX" className="export-preview as-text">
        <pre>{latex}</pre>
      </Scrollable>
      <div className="export-side">
        <div className="export-options">{picker}</div>
        <Downloads offers={offers}>
          <CopyButton label="Copy LaTeX" text={latex} />
        </Downloads>
        <p className="help">The CSV keeps every digit. The LaTeX is rounded, and needs no package.</p>
      </div>
    </>
  );
}

/** The open tab's figures and tables, then the metrics. */
function useExportable(): Figure[] {
  const study = useExplorer((now) => now.study);
  const own = useTabFigures();
  const survey = useResults(({ analysis }) => analysis.figures);
  const metrics = useResults(({ answer }) => answer?.metrics);
  return [...new Set([...own, ...survey]), ...(metrics ? [metricsFigure(study, metrics)] : [])];
}

export function FigureExport(): ReactElement {
  const { study, view } = useExplorer(({ state }) => state);
  const figures = useExportable();
  const [chosen, setChosen] = useState(view.enlarge);
  const section = useRef<HTMLElement>(null);
  // The menu is made anew when the choice goes between a picture and a table.
  useLayoutEffect(() => section.current?.querySelector('select')?.focus({ preventScroll: true }), [chosen]);
  const figure = figures.find(({ id }) => id === chosen) ?? figures.at(0);
  if (!figure) return <p className="help">There is no figure to export yet.</p>;
  const options = figures.map(({ id, title }) => [id, plainText(title)] as const);
  const shared = {
    stem: `${study}-${figure.id}`,
    picker: <Choice label="Figure" value={figure.id} options={options} onPick={setChosen} />,
  };
  return (
    <section ref={section} className="figure-export" aria-label="Figures and tables">
      {figure.kind === 'table' ? (
        <TableExport figure={figure} {...shared} />
      ) : (
        <PictureExport figure={figure} {...shared} />
      )}
    </section>
  );
}
