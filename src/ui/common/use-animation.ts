import { useEffect, useEffectEvent } from 'react';
import { watchOnScreen } from './on-screen';

/** With reduced motion, playback becomes a slow series of stills. */
const REDUCED_MOTION_INTERVAL_MS = 500;

/** While `playing`, calls `tick` at most once in `intervalMs`, and never while `element` is off screen or the tab hidden. */
export function useAnimation(
  playing: boolean,
  intervalMs: number,
  element: () => Element | null,
  tick: () => void,
): void {
  const onTick = useEffectEvent(tick);
  const watched = useEffectEvent(element);
  useEffect(() => {
    const target = playing && watched();
    if (!target) return;
    const interval = matchMedia('(prefers-reduced-motion: reduce)').matches ? REDUCED_MOTION_INTERVAL_MS : intervalMs;
    let [request, last] = [0, -Infinity];
    const frame = (now: number): void => {
      request = requestAnimationFrame(frame);
      if (now - last < interval) return;
      last = now;
      onTick();
    };
    const unwatch = watchOnScreen(target, (visible) => {
      cancelAnimationFrame(request);
      if (visible) request = requestAnimationFrame(frame);
    });
    return () => {
      unwatch();
      cancelAnimationFrame(request);
    };
  }, [playing, intervalMs]);
}
