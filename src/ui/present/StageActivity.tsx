import type { ReactElement } from 'react';
import { Activity } from '../results/Activity';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';

/** Says nothing of the workbench's slow figures unless one of them is on the stage. */
export function StageActivity(): ReactElement | null {
  const { tab, show = [] } = useExplorer(({ state }) => state.view);
  const complete = useResults(
    ({ phase, answer }) => phase === 'done' && show.every((id) => answer?.figures.some((figure) => figure.id === id)),
  );
  return tab === 'parameter' && complete ? null : <Activity />;
}
