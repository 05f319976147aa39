import type { Figure } from '../../engine/figure';
import type { State } from '../../engine/view';
import { changeView } from '../store/actions';
import { explorer } from '../store/explorer';
import { endGesture } from '../store/gesture';
import { results, type Results } from '../store/results';
import { tabFigures } from '../store/status';
import { enterFullScreen } from './full-screen';

export const PRESENT_BUTTON_ID = 'present';

/** All the figures of the open tab, the workbench's slow ones included. */
export function figuresOnOffer(state: State, now: Pick<Results, 'answer' | 'analysis'>): readonly Figure[] {
  const own = tabFigures(state, now);
  return state.view.tab === 'parameter' && own.length > 0 ? [...own, ...now.analysis.figures] : own;
}

/** Figures that were chosen on another tab are forgotten. */
export function startPresenting(): void {
  const { state } = explorer();
  const offered = figuresOnOffer(state, results());
  const show = state.view.show?.filter((id) => offered.some((figure) => figure.id === id));
  changeView({ mode: 'present', show: show?.length ? show : undefined }, 'push');
  void enterFullScreen();
}

/** The explorer opens on what was being shown. */
export function stopPresenting(): void {
  endGesture();
  changeView({ mode: undefined }, 'push');
  requestAnimationFrame(() => {
    if (document.activeElement === document.body) document.getElementById(PRESENT_BUTTON_ID)?.focus();
  });
}
