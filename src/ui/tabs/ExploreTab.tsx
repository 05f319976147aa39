import type { ReactElement } from 'react';
import { Metrics } from '../results/Metrics';
import { Prompts } from '../results/Prompts';
import { Warnings } from '../results/Warnings';
import { useTabFigures } from '../store/status';
import { MainFigure, SideFigures } from './Figures';

const BESIDE_THE_MAIN = 2;

export function ExploreTab(): ReactElement {
  const [main, ...others] = useTabFigures();
  return (
    <>
      <div className="stage">
        <div className="column">
          <MainFigure figure={main} />
          <Warnings />
          <Metrics />
        </div>
        <div className="column side">
          <SideFigures figures={others.slice(0, BESIDE_THE_MAIN)} />
        </div>
      </div>
      <Prompts />
      <div className="figure-grid">
        <SideFigures figures={others.slice(BESIDE_THE_MAIN)} />
      </div>
    </>
  );
}
