import { useEffect, useEffectEvent, useLayoutEffect, useRef, type RefObject } from 'react';

/** Using these changes the link, which the reader may want to watch. */
const CONTROLS = '[data-param], input[type="range"]';

function placeBy(opener: HTMLElement, popover: HTMLElement): void {
  const { top, bottom, right } = opener.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const above = top > clientHeight / 2;
  popover.dataset.side = above ? 'above' : 'below';
  popover.style.setProperty('--from-edge', `${Math.max(0, above ? clientHeight - top : bottom)}px`);
  popover.style.setProperty('--from-right', `${clientWidth - right}px`);
}

/** Shows a `popover="manual"` element by its opener for as long as it is mounted. Escape closes it, as does a click on anything but a control. */
export function usePopover(opener: HTMLElement, onClose: () => void): RefObject<HTMLDivElement | null> {
  const popover = useRef<HTMLDivElement>(null);
  const close = useEffectEvent(onClose);

  useLayoutEffect(() => {
    const element = popover.current;
    if (!element) return;
    const place = (): void => placeBy(opener, element);
    place();
    element.showPopover();
    element.focus();
    window.addEventListener('resize', place);
    return () => {
      window.removeEventListener('resize', place);
      if (element.contains(document.activeElement)) opener.focus();
    };
  }, [opener]);

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    function onKey(event: KeyboardEvent): void {
      if (event.key !== 'Escape' || document.querySelector('dialog:modal')) return;
      // The same press must not also end a presentation.
      event.stopImmediatePropagation();
      close();
    }
    let pressedOutside = false;
    function onPress({ target }: PointerEvent): void {
      pressedOutside =
        target instanceof Element &&
        !target.closest(CONTROLS) &&
        !opener.contains(target) &&
        !popover.current?.contains(target);
    }
    window.addEventListener('keydown', onKey, options);
    window.addEventListener('pointerdown', onPress, options);
    // Plotly swallows the clicks on a figure. A touch that only scrolls to the sliders ends in no `pointerup`.
    window.addEventListener('pointerup', () => pressedOutside && close(), options);
    return () => listening.abort();
  }, [opener]);

  return popover;
}
