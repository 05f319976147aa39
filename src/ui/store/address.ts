import type { Study } from '../../engine/study';
import type { State } from '../../engine/view';
import { readLink, writeLink, type Opened } from '../../io/link/link';
import { fitsInLink } from '../../io/link/scene-fields';
import { isTourLink } from '../../io/tour/route';
import { arriveAt, currentPlace, followPlace } from '../tours/place';
import { openWhenLoaded } from './actions';
import { explorer, useExplorer, type Step } from './explorer';
import { useGesture } from './gesture';

/** Key presses on one slider within this time of each other make one history entry. */
const MERGE_WITHIN_MS = 700;

/** Browsers block a page that writes its history more than about a hundred times in ten seconds. */
const WRITES_IN_A_BURST = 40;
const WRITE_INTERVAL_MS = 170;

const MOST_REMEMBERED = 50;

/** Inside an iframe a new entry would join the host's history. */
const framed = window.self !== window.top;

/** The states that are too large for their addresses, so that Back still restores them. */
const remembered = new Map<string, { study: Study; state: State }>();

let lastMerge = { key: '', at: 0 };
let allowance = { writes: WRITES_IN_A_BURST, at: 0 };
let pending: { push: boolean; timer?: ReturnType<typeof setTimeout> } | undefined;

function startsEntry(step: Step): boolean {
  if (step === 'replace') return false;
  const [key, at] = [step === 'push' ? '' : step.merge, performance.now()];
  const continues =
    key !== '' && key === lastMerge.key && (useGesture.getState().active || at - lastMerge.at < MERGE_WITHIN_MS);
  lastMerge = { key, at };
  return !continues;
}

function remember(study: Study, state: State): string | null {
  if ([state.scene, ...state.view.pins].every(fitsInLink)) return null;
  const key = `${performance.timeOrigin} ${performance.now()}`;
  remembered.set(key, { study, state });
  if (remembered.size > MOST_REMEMBERED) remembered.delete([...remembered.keys()][0]);
  return key;
}

function write({ study, state } = explorer()): void {
  if (!pending) return;
  const { push, timer } = pending;
  clearTimeout(timer);
  pending = undefined;
  const place = currentPlace();
  // A tour's address names the scene, wherever its sliders stand.
  if (place?.link === location.hash) return;
  const link = place?.link ?? writeLink(state);
  const key = place ? null : remember(study, state);
  try {
    history[push && !framed && link !== location.hash ? 'pushState' : 'replaceState'](key, '', link);
  } catch {
    // A sandboxed frame may have no history. The page works without it, and Share does not read the address.
  }
}

function schedule(push: boolean): void {
  const now = performance.now();
  const writes = Math.min(WRITES_IN_A_BURST, allowance.writes + (now - allowance.at) / WRITE_INTERVAL_MS);
  const atOnce = push || (writes >= 1 && !useGesture.getState().active);
  allowance = { writes: atOnce ? Math.max(0, writes - 1) : writes, at: now };
  pending = { push, timer: pending?.timer };
  if (atOnce) write();
  else pending.timer ??= setTimeout(() => write(), WRITE_INTERVAL_MS);
}

async function readLocation(): Promise<Opened> {
  const link = location.href;
  if (isTourLink(link)) return (await import('../tours/player')).readTourAddress(link);
  const known = remembered.get(history.state);
  return arriveAt(undefined, known ? { ...known, problems: [], notices: [] } : await readLink(link));
}

function openAddress(): Promise<void> {
  clearTimeout(pending?.timer);
  pending = undefined;
  lastMerge = { key: '', at: 0 };
  return openWhenLoaded(readLocation(), 'replace');
}

/** Keeps the address bar and the store in step, both ways. Resolves once the first state is open. */
export function followAddress(): Promise<void> {
  useExplorer.subscribe((now, before) => {
    if (now.state === before.state) return;
    const push = startsEntry(now.step);
    // The entry being left must end on its last state.
    if (push) write(before);
    followPlace(now.state);
    schedule(push);
  });
  useGesture.subscribe(({ active }) => active || write());
  window.addEventListener('popstate', () => void openAddress());
  return openAddress();
}

/** Completes the part of an address from `#`, for others to open. */
export function wholeAddress(link: string): string {
  return location.href.split('#')[0] + link;
}

export function addressOf(state: State): string {
  return wholeAddress(writeLink(state));
}
