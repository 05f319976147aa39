import { memo, use, useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import type { Figure } from '../../engine/figure';
import type { FigureView } from '../../engine/view';
import { figureTable, plainText } from '../../io/export/figure-table';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { changeFigureView } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { Label } from '../text/Label';
import { useTheme } from '../theme/theme';
import { DataTable } from './DataTable';
import './figures.css';
import { FigureTools } from './FigureTools';
import { FramePlayer } from './FramePlayer';
import { Legend } from './Legend';
import { PALETTES, type Palette } from './palette';
import { shownFrame } from './parts';
import { Plot } from './Plot';
import type { Tool } from './plotly/picture';
import { traceKindOf, type Plottable } from './plotly/to-picture';
import { SharedKey } from './shared-key';
import { shownSeries } from './shown-series';
import { useGhosts } from './use-ghosts';

const AS_IT_OPENS: FigureView = {};
const TOUCH_SCREEN = matchMedia('(pointer: coarse)').matches;

/** The first is the one that it opens with. */
function toolsOf(figure: Figure, view: FigureView): Tool[] {
  if (figure.kind !== 'table' && traceKindOf(figure, view) === 'surface') return ['rotate', 'zoom', 'pan'];
  const first: Tool[] = figure.kind === 'curves' && figure.pick ? ['pick'] : TOUCH_SCREEN ? ['none'] : [];
  return [...first, 'zoom', 'pan'];
}

interface BodyProps {
  figure: Plottable;
  view: FigureView;
  palette: Palette;
}

function Numbers({ figure, view, palette }: BodyProps): ReactElement {
  const { columns, rows } = useMemo(() => figureTable(figure, shownFrame(figure, view)), [figure, view]);
  return (
    <DataTable
      title={plainText(figure.title)}
      columns={columns}
      rows={rows.map((cells) => ({ cells }))}
      digits={6}
      palette={palette}
    />
  );
}

function Drawing({ figure, view, palette, tool, main }: BodyProps & { tool: Tool; main: boolean }): ReactElement {
  const ghosts = useGhosts(figure);
  const sharedKey = use(SharedKey);
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const toggle = (label: string): void =>
    setHidden(hidden.includes(label) ? hidden.filter((other) => other !== label) : [...hidden, label]);
  return (
    <>
      {figure.kind === 'curves' && (
        <Legend
          series={shownSeries(figure, view, ghosts).filter(({ draw }) => !sharedKey || draw !== 'marker')}
          palette={palette}
          hidden={hidden}
          onToggle={toggle}
        />
      )}
      <Plot figure={figure} view={view} ghosts={ghosts} hidden={hidden} tool={tool} palette={palette} main={main} />
    </>
  );
}

interface Props {
  figure: Figure;
  /** It is drawn first, and the page is ready once it is. */
  main?: boolean;
}

export const FigureCard = memo(function FigureCard({ figure, main = false }: Props): ReactElement {
  const view = useExplorer(({ state }) =>
    Object.hasOwn(state.view.figures, figure.id) ? state.view.figures[figure.id] : AS_IT_OPENS,
  );
  const enlarged = useExplorer(({ state }) => state.view.enlarge === figure.id);
  const palette = PALETTES[useTheme(({ theme }) => theme)];
  const [chosen, setTool] = useState<Tool>();
  const tools = toolsOf(figure, view);
  const tool = tools.find((candidate) => candidate === chosen) ?? tools[0];
  const plotted = figure.kind !== 'table' && view.draw !== 'table';
  useLayoutEffect(() => {
    if (main && !plotted) useResults.setState({ drawn: figure });
  }, [main, plotted, figure]);

  return (
    <figure className={`figure-card ${main ? 'main-figure' : ''}`} data-figure={figure.id} data-kind={figure.kind}>
      <header>
        <h2>
          <Label text={figure.title} />
        </h2>
        <FigureTools figure={figure} view={view} enlarged={enlarged} tools={tools} tool={tool} onTool={setTool} />
      </header>
      <div className="figure-body">
        <ErrorBoundary name="This figure" retryOn={figure}>
          {figure.kind === 'table' ? (
            <DataTable
              title={plainText(figure.title)}
              columns={figure.columns}
              rows={figure.rows}
              digits={figure.digits ?? 5}
              palette={palette}
            />
          ) : plotted ? (
            <Drawing figure={figure} view={view} palette={palette} tool={tool} main={main} />
          ) : (
            <Numbers figure={figure} view={view} palette={palette} />
          )}
        </ErrorBoundary>
      </div>
      {figure.kind !== 'table' && figure.frames && figure.frames.values.length > 1 && (
        <FramePlayer
          frames={figure.frames}
          frame={shownFrame(figure, view)}
          name={plainText(figure.title)}
          onFrame={(frame) => changeFigureView(figure.id, { frame })}
        />
      )}
      <figcaption>
        <Label text={figure.caption} />
      </figcaption>
    </figure>
  );
});
