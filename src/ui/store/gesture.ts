import { create } from 'zustand';

interface Gesture {
  /** A drag or a sweep is under way: axes hold still, and its changes make one history entry. */
  active: boolean;
  /** Counts the gestures, to tell one from the next. */
  serial: number;
  /** The parameter that ▶ is sweeping. */
  sweeping?: string;
}

export const useGesture = create<Gesture>()(() => ({ active: false, serial: 0 }));

export function beginGesture(sweeping?: string): void {
  useGesture.setState(({ serial }) => ({ active: true, serial: serial + 1, sweeping }));
}

export function endGesture(): void {
  useGesture.setState({ active: false, sweeping: undefined });
}

/** A gesture that lasts until the pointer is lifted, wherever that happens. */
export function beginDrag(): void {
  beginGesture();
  const listening = new AbortController();
  const end = (): void => {
    listening.abort();
    endGesture();
  };
  for (const type of ['pointerup', 'pointercancel', 'blur'])
    window.addEventListener(type, end, { signal: listening.signal });
}
