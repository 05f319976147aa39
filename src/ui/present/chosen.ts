import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Figure } from '../../engine/figure';
import { isShown } from '../../engine/resolve';
import type { Tab } from '../../engine/study';
import { changeView } from '../store/actions';
import { useExplorer, type Explorer } from '../store/explorer';
import { useResults } from '../store/results';
import { figuresOnOffer } from './presenting';

export const MOST_FIGURES = 2;
export const MOST_CONTROLS = 6;

/** How many of the open controls a presentation shows until the lecturer chooses. */
export const USUAL_CONTROLS = 3;

/** A table of measurements is no control for a stage. */
export function controlsOnOffer({ study, values }: Explorer): string[] {
  return Object.entries(study.parameters)
    .filter(([, parameter]) => parameter.kind !== 'table' && isShown(parameter, values))
    .map(([name]) => name);
}

/** The chosen controls that apply now. Without a choice, up to `usual` of the open ones, sliders first. */
export function useChosenControls(usual: number): string[] {
  return useExplorer(
    useShallow((now) => {
      const { parameters } = now.study;
      const offered = controlsOnOffer(now);
      const open = offered.filter((name) => parameters[name].open && parameters[name].group !== 'problem');
      const rank = (name: string): number => Number(parameters[name].kind !== 'number');
      return (
        now.state.view.sliders?.filter((name) => offered.includes(name)) ??
        open.toSorted((a, b) => rank(a) - rank(b)).slice(0, usual)
      );
    }),
  );
}

/** The open tab. The notes have no figure, so they give way to the first. */
export function useTabWithFigures(): Tab {
  const tab = useExplorer(({ state }) => state.view.tab);
  useEffect(() => {
    if (tab === 'notes') changeView({ tab: 'explore' });
  }, [tab]);
  return tab;
}

export function useFiguresOnOffer(): readonly Figure[] {
  const state = useExplorer((now) => now.state);
  return useResults(useShallow((now) => figuresOnOffer(state, now)));
}

/** The ids of the chosen figures, with those that are still to come. Without a choice, the first `usual` of the tab. */
export function useChosenFigures(usual: number): string[] {
  const { show = [], tab } = useExplorer(({ state }) => state.view);
  const offered = useFiguresOnOffer().map(({ id }) => id);
  const surveying = useResults(({ analysis }) => tab === 'parameter' && analysis.phase === 'working');
  const chosen = show.filter((id) => offered.includes(id) || offered.length === 0 || surveying);
  return chosen.length > 0 ? chosen.slice(0, MOST_FIGURES) : offered.slice(0, usual);
}
