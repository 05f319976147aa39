import { useState, type ReactElement } from 'react';
import type { Figure } from '../../engine/figure';
import { FigureCard } from '../figures/FigureCard';
import { useLongWait } from '../results/use-long-wait';
import { Warnings } from '../results/Warnings';
import { Scrollable } from '../common/Scrollable';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { AnalysisFailure } from '../tabs/AnalysisFailure';
import { useChosenFigures, useFiguresOnOffer, useTabWithFigures } from './chosen';
import './stage.css';

/** Keeps its last figure while a slow one is computed again. */
function Slot({ figure, main }: { figure: Figure | undefined; main: boolean }): ReactElement {
  const [last, setLast] = useState(figure);
  if (figure && figure !== last) setLast(figure);
  const shown = figure ?? last;
  return shown ? <FigureCard figure={shown} main={main} /> : <div className="figure-card" />;
}

interface Props {
  /** How many figures to show when none is chosen, and at most. */
  usual: number;
  most: number;
}

/** The chosen figures and their warnings, filling the room that they are given. */
export function Stage({ usual, most }: Props): ReactElement {
  const enlarge = useExplorer(({ state }) => state.view.enlarge);
  const offered = useFiguresOnOffer();
  const chosen = useChosenFigures(usual).slice(0, most);
  const ids = enlarge !== undefined && offered.some(({ id }) => id === enlarge) ? [enlarge] : chosen;
  const halted = useResults(({ phase }) => phase !== 'working' && phase !== 'done');
  const stale = useLongWait() === 'solution' || halted;
  const unsolved = useResults(({ answer }) => answer === undefined);
  useTabWithFigures();
  return (
    <div className="show" data-stale={stale}>
      <div key={String(unsolved)} className="show-figures">
        {(ids.length > 0 ? ids : ['']).map((id, index) => (
          <Slot key={id} figure={offered.find((figure) => figure.id === id)} main={index === 0} />
        ))}
      </div>
      <Scrollable label="Warnings" className="show-warnings">
        <Warnings />
        <AnalysisFailure />
      </Scrollable>
    </div>
  );
}
