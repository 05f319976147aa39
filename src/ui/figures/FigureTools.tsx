import { Box, Grid3x3, Maximize2, Minimize2, RotateCcw, Table2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Figure } from '../../engine/figure';
import { PARTS, type FigureView, type Part } from '../../engine/view';
import { IconButton } from '../common/IconButton';
import { changeFigureView, changeView } from '../store/actions';
import { PART_NAMES, shownPart } from './parts';
import type { Tool } from './plotly/picture';
import { traceKindOf, type Plottable } from './plotly/to-picture';
import { ToolButton } from './ToolButton';
import { hasWebGl } from './webgl';

interface Props {
  figure: Figure;
  view: FigureView;
  enlarged: boolean;
  tools: readonly Tool[];
  tool: Tool;
  onTool(tool: Tool): void;
}

function ScaleButton({
  figure,
  view,
  axis,
}: {
  figure: Plottable;
  view: FigureView;
  axis: 'x' | 'y';
}): ReactElement | null {
  if (figure.kind !== 'curves' || !figure[axis].switchable) return null;
  const log = (view[`${axis}Scale`] ?? figure[axis].scale) === 'log';
  const toggle = (): void =>
    changeFigureView(figure.id, { [`${axis}Scale`]: log ? 'linear' : 'log', [`${axis}Range`]: undefined });
  return (
    <button
      type="button"
      className="text-toggle"
      aria-pressed={log}
      title={`Logarithmic ${axis === 'x' ? 'horizontal' : 'vertical'} axis`}
      onClick={toggle}
    >
      log {axis}
    </button>
  );
}

function PlotTools({ figure, view, tools, tool, onTool }: Props & { figure: Plottable }): ReactElement {
  const set = (changes: FigureView): void => changeFigureView(figure.id, changes);
  const part = shownPart(figure, view);
  const surface = traceKindOf(figure, view) === 'surface';
  const moved = surface ? view.camera : (view.xRange ?? view.yRange);
  return (
    <>
      {moved && (
        <IconButton
          icon={RotateCcw}
          label="Reset the view"
          onClick={() => set({ camera: undefined, xRange: undefined, yRange: undefined })}
        />
      )}
      {part && (
        <select
          aria-label="Part shown"
          value={part}
          onChange={(event) =>
            set({ part: event.target.value as Part, ...(figure.kind === 'curves' && { yRange: undefined }) })
          }
        >
          {PARTS.map((id) => (
            <option key={id} value={id}>
              {PART_NAMES[id]}
            </option>
          ))}
        </select>
      )}
      <ScaleButton figure={figure} view={view} axis="x" />
      <ScaleButton figure={figure} view={view} axis="y" />
      <ToolButton tools={tools} tool={tool} onTool={onTool} />
      {figure.kind === 'field' && hasWebGl() && (
        <IconButton
          icon={surface ? Grid3x3 : Box}
          label={surface ? 'Show as a heat map' : 'Show as a surface'}
          onClick={() => set({ draw: surface ? 'heatmap' : 'surface' })}
        />
      )}
    </>
  );
}

export function FigureTools(props: Props): ReactElement {
  const { figure, view, enlarged } = props;
  const asTable = view.draw === 'table';
  return (
    <div className="figure-tools">
      {figure.kind !== 'table' && !asTable && <PlotTools {...props} figure={figure} />}
      {figure.kind !== 'table' && (
        <IconButton
          icon={Table2}
          label="Read as a table"
          pressed={asTable}
          onClick={() => changeFigureView(figure.id, { draw: asTable ? undefined : 'table' })}
        />
      )}
      <IconButton
        icon={enlarged ? Minimize2 : Maximize2}
        label={enlarged ? 'Back to all figures' : 'Enlarge'}
        onClick={() => changeView({ enlarge: enlarged ? undefined : figure.id }, 'push')}
      />
    </div>
  );
}
