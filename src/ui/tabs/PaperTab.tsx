import type { ReactElement } from 'react';
import { useExplorer } from '../store/explorer';
import { useTabFigures } from '../store/status';
import { RichText } from '../text/RichText';
import { AnalysisFailure } from './AnalysisFailure';
import { Citation } from './Citation';
import { MainFigure, SideFigures } from './Figures';

export function PaperTab(): ReactElement {
  const paper = useExplorer(({ study }) => study.paper);
  const [first, ...others] = useTabFigures();
  const published = paper?.tables.some(({ basis }) => basis === 'published');
  return (
    <>
      <article className="prose">
        <RichText text={paper?.summary ?? ''} />
        <Citation />
        <p className="citation">
          {published ? '' : 'No published number is available to compare with. '}
          Our numbers are computed here and now, on your device. A row opens its run.
        </p>
      </article>
      <AnalysisFailure />
      <MainFigure figure={first} />
      <SideFigures figures={others} />
    </>
  );
}
