import { ChevronsUpDown, ExternalLink } from 'lucide-react';
import { useState, type CSSProperties, type ReactElement } from 'react';
import { Equation } from '../app/Equation';
import { Main } from '../app/Main';
import { IconButton } from '../common/IconButton';
import { Scrollable } from '../common/Scrollable';
import { ParameterControl } from '../controls/ParameterControl';
import { useChosenControls } from '../present/chosen';
import { Stage } from '../present/Stage';
import { StageActivity } from '../present/StageActivity';
import { useWindowSize } from '../present/use-window-size';
import { MetricList, useMetricNames } from '../results/Metrics';
import { addressOf } from '../store/address';
import { useExplorer } from '../store/explorer';
import './embed.css';
import { roomIn, type Room } from './room';

/** Controls that do not fit take turns. */
function Controls({ room }: { room: Room }): ReactElement {
  const parameters = useExplorer(({ study }) => study.parameters);
  const names = useChosenControls(Infinity);
  const [turns, setTurns] = useState(0);
  const pages = Math.max(1, Math.ceil(names.length / room.controls));
  const page = turns % pages;
  return (
    <div className="embed-controls" style={{ '--columns': Math.min(room.columns, names.length) } as CSSProperties}>
      <Scrollable label="Controls" className="stage-controls">
        {names.slice(page * room.controls, (page + 1) * room.controls).map((name) => (
          <ParameterControl key={name} name={name} parameter={parameters[name]} />
        ))}
      </Scrollable>
      {pages > 1 && (
        <div className="embed-pager">
          <IconButton icon={ChevronsUpDown} label="Other controls" onClick={() => setTurns(page + 1)} />
          <span aria-live="polite">
            {page + 1}/{pages}
          </span>
        </div>
      )}
    </div>
  );
}

function ExplorerLink(): ReactElement {
  const state = useExplorer((now) => now.state);
  const href = addressOf({ ...state, view: { ...state.view, mode: undefined } });
  return (
    <a className="link-button" href={href} target="_blank" rel="noopener" aria-label="Open in Fracscope, in a new tab">
      Fracscope <ExternalLink aria-hidden />
    </a>
  );
}

/** The compact view, for an iframe of any size. */
export default function EmbeddedView(): ReactElement {
  const { id, question } = useExplorer(({ study }) => study);
  const { headline } = useMetricNames();
  const { width, height } = useWindowSize();
  const room = roomIn(width, height);
  return (
    <Main className={`embedded ${room.beside ? 'beside' : ''} ${room.roomy ? 'roomy' : ''}`}>
      <div className="embed-bar">
        <h1>{question}</h1>
        <ExplorerLink />
      </div>
      {room.roomy && <Equation />}
      <div key={id} className="embed-body">
        <Stage usual={1} most={room.figures} />
        <Controls room={room} />
      </div>
      {room.roomy && <MetricList names={headline} digits={3} />}
      <StageActivity />
    </Main>
  );
}
