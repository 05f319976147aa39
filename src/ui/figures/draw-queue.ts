import { results } from '../store/results';

/**
 * One redraw costs more than most solvers, so figures are drawn one at a time, with the reader's input let in between:
 * the main figure first, then the others on screen, and the heavy ones and those off screen when all is quiet.
 */
export interface Drawable {
  readonly main: boolean;
  readonly visible: boolean;
  /** Too slow to follow a slider from the side. */
  readonly heavy: boolean;
  draw(): Promise<void>;
}

/** While answers keep coming, a side figure gives way to the main one for this long at most. */
const SIDE_WAIT_MS = 120;
const QUIET_MS = 300;

/** Each with the time since which it has been out of date, oldest first. */
const stale = new Map<Drawable, number>();
const channel = new MessageChannel();
let lastRequest = 0;
let lastWasMain = false;
let busy = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function choose(now: number): Drawable | undefined {
  const waiting = [...stale.keys()];
  const main = waiting.find((entry) => entry.main && entry.visible);
  const side = waiting.find((entry) => !entry.main && entry.visible && !entry.heavy);
  const overdue = side !== undefined && now - (stale.get(side) ?? now) > SIDE_WAIT_MS;
  if (main && !(overdue && lastWasMain)) return main;
  if (side && (overdue || results().phase !== 'working')) return side;
  const quiet = !side && now - lastRequest > QUIET_MS && results().phase !== 'working';
  return (
    waiting.find((entry) => entry.main) ?? (quiet ? (waiting.find((entry) => entry.visible) ?? waiting[0]) : undefined)
  );
}

function wake(): void {
  if (busy) return;
  busy = true;
  clearTimeout(timer);
  channel.port2.postMessage(null);
}

channel.port1.onmessage = async (): Promise<void> => {
  const next = choose(performance.now());
  try {
    if (!next) return;
    stale.delete(next);
    lastWasMain = next.main;
    await next.draw();
    // The main figure reaches the screen before anything else is drawn.
    if (next.main && !document.hidden) await new Promise((resolve) => requestAnimationFrame(resolve));
  } finally {
    busy = false;
    if (stale.size > 0 && next) wake();
    else if (stale.size > 0) timer = setTimeout(wake, SIDE_WAIT_MS / 2);
  }
};

export function requestDraw(drawable: Drawable): void {
  lastRequest = performance.now();
  if (!stale.has(drawable)) stale.set(drawable, lastRequest);
  wake();
}

export function isDrawing(): boolean {
  return busy || [...stale.keys()].some((entry) => entry.visible);
}

export function cancelDraw(drawable: Drawable): void {
  stale.delete(drawable);
}
