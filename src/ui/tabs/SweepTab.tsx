import type { ReactElement } from 'react';
import { Metrics } from '../results/Metrics';
import { Warnings } from '../results/Warnings';
import { changeView } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { sweepable, sweepOf } from '../store/jobs';
import { useResults } from '../store/results';
import { useTabFigures } from '../store/status';
import { AnalysisFailure } from './AnalysisFailure';
import { MainFigure } from './Figures';
import { Picker } from './Picker';

export function SweepTab(): ReactElement {
  const { study, state, values } = useExplorer();
  const metrics = useResults(({ answer }) => answer?.metrics);
  const { parameter, metric } = sweepOf(study, values, state.view, metrics);
  const [figure] = useTabFigures();
  const plot = (changes: { sweep?: string; metric?: string }): void =>
    changeView({ sweep: parameter, metric, ...changes, figures: { ...state.view.figures, sweep: {} } }, 'push');
  return (
    <>
      <div className="tab-options">
        <Picker
          label="Plot"
          value={metric}
          options={Object.entries(study.metrics).map(([name, { label }]) => [name, label])}
          onPick={(id) => plot({ metric: id })}
        />
        <Picker
          label="against"
          value={parameter}
          options={sweepable(study, values).map((name) => [name, study.parameters[name].label])}
          onPick={(id) => plot({ sweep: id })}
        />
      </div>
      <AnalysisFailure />
      <MainFigure figure={figure} />
      <Warnings />
      <Metrics />
    </>
  );
}
