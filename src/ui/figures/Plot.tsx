import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { plainText } from '../../io/export/figure-table';
import { changeFigureView } from '../store/actions';
import { PlotView, type PlotContent } from './plot-view';
import { orbit, STARTING_CAMERA } from './plotly/camera';
import { traceKindOf } from './plotly/to-picture';

const TURN = Math.PI / 18;
const ZOOM = 1.12;

/** The turn, tilt and zoom of each key on a surface. */
const ORBIT_KEYS: Partial<Record<string, [number, number, number]>> = {
  ArrowLeft: [TURN, 0, 1],
  ArrowRight: [-TURN, 0, 1],
  ArrowUp: [0, TURN, 1],
  ArrowDown: [0, -TURN, 1],
  '+': [0, 0, 1 / ZOOM],
  '-': [0, 0, ZOOM],
};

export function Plot({ figure, view, ghosts, hidden, tool, palette, main }: PlotContent): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<PlotView>(null);
  const [fault, setFault] = useState<unknown>();
  useLayoutEffect(() => {
    const created = host.current && new PlotView(host.current, setFault);
    plot.current = created;
    return () => created?.destroy();
  }, []);
  useLayoutEffect(
    () => plot.current?.show({ figure, view, ghosts, hidden, tool, palette, main }),
    [figure, view, ghosts, hidden, tool, palette, main],
  );
  if (fault) throw fault;

  const surface = traceKindOf(figure, view) === 'surface';
  function turn(event: KeyboardEvent): void {
    const move = ORBIT_KEYS[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    changeFigureView(figure.id, { camera: orbit(view.camera ?? STARTING_CAMERA, ...move) });
  }
  const description = `${figure.title}: ${figure.kind === 'field' ? `${figure.z.label} over ${figure.x.label} and ${figure.y.label}` : `${figure.y.label} against ${figure.x.label}`}.`;
  return (
    <div
      ref={host}
      className="plot"
      data-tool={tool}
      role="img"
      aria-label={plainText(
        `${description} ${figure.caption}${surface ? ' The arrow keys turn it, and plus and minus zoom.' : ''}`,
      )}
      {...(surface && { tabIndex: 0, onKeyDown: turn })}
    />
  );
}
