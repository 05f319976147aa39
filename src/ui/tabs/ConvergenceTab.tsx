import type { ReactElement } from 'react';
import { Warnings } from '../results/Warnings';
import { changeView, showScene } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { useTabFigures } from '../store/status';
import { AnalysisFailure } from './AnalysisFailure';
import { MainFigure, SideFigures } from './Figures';
import { Picker } from './Picker';

export function ConvergenceTab(): ReactElement {
  const { refinement, parameters } = useExplorer(({ study }) => study);
  const along = useExplorer(({ state }) => state.view.along);
  const [main, ...others] = useTabFigures();
  const axes = refinement?.axes ?? [];
  const axis = axes.find(({ parameter }) => parameter === along) ?? axes[0];
  const evidence = axis.evidence?.[0];
  return (
    <>
      <div className="tab-options">
        <Picker
          label="Refine"
          value={axis.parameter}
          options={axes.map(({ parameter }) => [parameter, parameters[parameter].label])}
          onPick={(id) => changeView({ along: id }, 'push')}
        />
        {evidence && (
          <button type="button" className="link-button" onClick={() => showScene(evidence)}>
            Show a case where the theory applies
          </button>
        )}
      </div>
      <AnalysisFailure />
      <div className="stage even">
        <MainFigure figure={main} />
        <SideFigures figures={others.slice(0, 1)} />
      </div>
      <Warnings />
      <SideFigures figures={others.slice(1)} />
    </>
  );
}
