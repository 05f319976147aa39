import { useMemo } from 'react';
import type { Figure } from '../../engine/figure';
import { pinColour, pinLabel } from '../results/pin-label';
import { sameScene } from '../store/actions';
import { explorer } from '../store/explorer';
import { useResults } from '../store/results';
import type { GhostFigure } from './shown-series';

const NONE: readonly GhostFigure[] = [];

/** The pinned runs' versions of a figure. */
export function useGhosts(figure: Figure): readonly GhostFigure[] {
  const ghosts = useResults((now) => now.ghosts);
  return useMemo(() => {
    if (ghosts.length === 0 || figure.kind !== 'curves') return NONE;
    const { study, state } = explorer();
    return state.view.pins.flatMap((pin, index) => {
      const theirs = ghosts.find(({ scene }) => sameScene(scene, pin))?.figures.find(({ id }) => id === figure.id);
      return theirs ? { label: pinLabel(study, state, index), colour: pinColour(index), figure: theirs } : [];
    });
  }, [ghosts, figure]);
}
