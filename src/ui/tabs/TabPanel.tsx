import type { ComponentType, ReactElement } from 'react';
import type { Tab } from '../../engine/study';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { FigureCard } from '../figures/FigureCard';
import { FollowedPrompt } from '../results/FollowedPrompt';
import { Metrics } from '../results/Metrics';
import { useLongWait } from '../results/use-long-wait';
import { Warnings } from '../results/Warnings';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { useTabFigures } from '../store/status';
import { ConvergenceTab } from './ConvergenceTab';
import { ExploreTab } from './ExploreTab';
import { NotesTab } from './NotesTab';
import { PaperTab } from './PaperTab';
import { SweepTab } from './SweepTab';
import './tabs.css';
import { WorkbenchTab } from './WorkbenchTab';

const VIEWS: Record<Tab, ComponentType> = {
  explore: ExploreTab,
  parameter: WorkbenchTab,
  convergence: ConvergenceTab,
  sweep: SweepTab,
  paper: PaperTab,
  notes: NotesTab,
};

export function TabPanel(): ReactElement {
  const tab = useExplorer(({ state }) => state.view.tab);
  const enlarge = useExplorer(({ state }) => state.view.enlarge);
  const figures = useTabFigures();
  const side = useResults(({ analysis }) => analysis.figures.find(({ id }) => id === enlarge));
  const enlarged = figures.find(({ id }) => id === enlarge) ?? side;
  const halted = useResults(({ phase }) => phase === 'stopped' || phase === 'failed');
  const stale = useLongWait() === 'solution' || halted;
  const View = VIEWS[tab];
  return (
    <div
      id="tab-panel"
      role="tabpanel"
      aria-labelledby={`tab-${tab}`}
      className={`tab-panel ${tab}-tab`}
      data-stale={stale}
    >
      <FollowedPrompt />
      <ErrorBoundary name="This tab" retryOn={tab}>
        {enlarged ? (
          <div className="enlarged">
            <FigureCard key={enlarged.id} figure={enlarged} main />
            <Warnings />
            <Metrics />
          </div>
        ) : (
          <View />
        )}
      </ErrorBoundary>
    </div>
  );
}
