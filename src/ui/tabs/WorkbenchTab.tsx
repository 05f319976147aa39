import type { ReactElement } from 'react';
import { Legend } from '../figures/Legend';
import { PALETTES } from '../figures/palette';
import { SharedKey } from '../figures/shared-key';
import { Metrics } from '../results/Metrics';
import { Prompts } from '../results/Prompts';
import { Warnings } from '../results/Warnings';
import { useResults } from '../store/results';
import { useTabFigures } from '../store/status';
import { useTheme } from '../theme/theme';
import { AnalysisFailure } from './AnalysisFailure';
import { MainFigure, SideFigures } from './Figures';

const FIRST_ROW = 2;

export function WorkbenchTab(): ReactElement {
  const [main, ...others] = useTabFigures();
  const survey = useResults(({ analysis }) => analysis.figures);
  const palette = PALETTES[useTheme(({ theme }) => theme)];
  // A nonlinear study needs many runs for its curves against the parameter, so they come with the survey.
  const [near, far] = others.some((figure) => 'pick' in figure) ? [others, survey] : [[...survey, ...others], []];
  const markers = [...others, ...survey].flatMap((figure) =>
    figure.kind === 'curves' ? figure.series.filter(({ draw }) => draw === 'marker') : [],
  );
  return (
    <SharedKey value>
      <div className="shared-key">
        <Legend series={markers} palette={palette} />
      </div>
      <div className="figure-grid thirds">
        <MainFigure figure={main} />
        <SideFigures figures={near.slice(0, FIRST_ROW)} />
      </div>
      <Metrics />
      <Warnings />
      <div className="figure-grid thirds">
        <SideFigures figures={near.slice(FIRST_ROW)} />
      </div>
      <AnalysisFailure />
      <div className="figure-grid">
        <SideFigures figures={far} />
      </div>
      <Prompts />
    </SharedKey>
  );
}
