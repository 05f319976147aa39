import { useEffectEvent, useLayoutEffect } from 'react';
import { pinScene } from '../store/actions';
import { currentPlace } from '../tours/place';
import { advance, goBack, goToScene, restoreScene } from '../tours/player';
import { toggleFullScreen } from './full-screen';
import { isAnythingOpen, isDialogOpen, isTyping } from './key-help';
import { stopPresenting } from './presenting';

type Keys = Partial<Record<string, () => void>>;

/** What a clicker sends. These step whatever has the focus. */
const CLICKER_KEYS: Keys = { PageDown: advance, PageUp: goBack };
const SIDEWAYS_KEYS: Keys = { ArrowRight: advance, ArrowLeft: goBack };

/** Where the page scrolls, these are left to scroll it. */
const SCROLLING_KEYS: Keys = {
  ArrowDown: advance,
  ArrowUp: goBack,
  ' ': advance,
  Home: () => goToScene(0),
  End: () => goToScene(Infinity),
};

const USES_ARROWS = 'input, select, .plot, .scrollable';
const USES_SPACE = 'button, select, summary';

/** `tabbed`: the focus was last moved by the keyboard, so the control that has it is meant to get the keys. */
function tourStep(event: KeyboardEvent, tabbed: boolean): (() => void) | undefined {
  const { key, target } = event;
  const claimed = tabbed && target instanceof Element && target.matches(key === ' ' ? USES_SPACE : USES_ARROWS);
  if (claimed || isTyping(event)) return CLICKER_KEYS[key];
  const scrolls = document.documentElement.scrollHeight > window.innerHeight;
  return CLICKER_KEYS[key] ?? SIDEWAYS_KEYS[key] ?? (scrolls ? undefined : SCROLLING_KEYS[key]);
}

/** The keys of a presentation, and of a tour while one is playing. */
export function usePresenterKeys(choose: () => void): void {
  const onChoose = useEffectEvent(choose);
  // Before the first paint, so that no key pressed at the sight of the slide is lost.
  useLayoutEffect(() => {
    const commands: Keys = {
      escape: stopPresenting,
      c: () => onChoose(),
      f: toggleFullScreen,
      p: pinScene,
      r: restoreScene,
    };
    let tabbed = false;
    const press = (event: KeyboardEvent): void => {
      tabbed ||= event.key === 'Tab';
      if (event.altKey || event.ctrlKey || event.metaKey || isDialogOpen()) return;
      if (event.key === 'Escape' && isAnythingOpen()) return;
      // In a list, a letter picks an option.
      const spelling = isTyping(event) || (event.target instanceof HTMLSelectElement && event.key.length === 1);
      const command = spelling || event.repeat ? undefined : commands[event.key.toLowerCase()];
      const action = (currentPlace() && tourStep(event, tabbed)) ?? command;
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('keydown', press, options);
    window.addEventListener('pointerdown', () => (tabbed = false), options);
    return () => listening.abort();
  }, []);
}
