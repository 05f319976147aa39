import type { Analysis, Job } from '../../../workers/protocol';
import type { Current, Settings } from '../../engine/parameter';
import { isShown } from '../../engine/resolve';
import type { Study, Tab } from '../../engine/study';
import type { State, View } from '../../engine/view';
import type { Explorer } from './explorer';

/** The tabs whose figures all come from an analysis. */
export const ANALYSIS_TABS: readonly Tab[] = ['convergence', 'sweep', 'paper'];

export function mainJob({ study, scene, view }: State): Job {
  return { study, scene, views: view.tab === 'parameter' ? 'workbench' : view.tab === 'explore' ? 'figures' : 'none' };
}

export function sweepable(study: Study, values: Current<Settings>): string[] {
  return Object.keys(study.parameters).filter(
    (name) => study.parameters[name].kind === 'number' && isShown(study.parameters[name], values),
  );
}

/** What the Sweep tab plots: the reader's choice, or else the first parameter and the first headline metric that this run has. */
export function sweepOf(
  study: Study,
  values: Current<Settings>,
  view: View,
  metrics?: object,
): { parameter: string; metric: string } {
  const [parameters, names] = [sweepable(study, values), Object.keys(study.metrics)];
  const present = names.filter((name) => !metrics || name in metrics);
  return {
    parameter: parameters.find((name) => name === view.sweep) ?? parameters[0],
    metric: view.metric ?? present.find((name) => study.metrics[name].headline) ?? present[0] ?? names[0],
  };
}

export function analysisOf(
  { study, state: { scene, view }, values }: Explorer,
  metrics?: object,
): Analysis | undefined {
  switch (view.tab) {
    case 'parameter':
      return { kind: 'survey', study: study.id, scene };
    case 'convergence':
      return { kind: 'convergence', study: study.id, scene, along: view.along };
    case 'sweep':
      return { kind: 'sweep', study: study.id, scene, ...sweepOf(study, values, view, metrics) };
    case 'paper':
      return { kind: 'paper', study: study.id, scene: { example: study.examples[0].id } };
    default:
      return undefined;
  }
}
