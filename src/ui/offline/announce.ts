import { explorer, useExplorer } from '../store/explorer';
import { dismiss, notify, useNotices, type Notice } from '../store/notices';

interface Announcement {
  /** Called each time it is shown, for its words may depend on the state. */
  compose(): Notice;
  /** It goes by itself after this long. */
  showForMs?: number;
}

const hasAudience = (): boolean => explorer().state.view.mode !== undefined;

/** Shows a notice, but never over a presentation or an embedded page: it waits, or steps aside, until that is left. */
export function announce({ compose, showForMs }: Announcement): void {
  let shown: Notice | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function follow(): void {
    if (shown && !useNotices.getState().notices.includes(shown)) return stop();
    if (shown && hasAudience()) {
      clearTimeout(timer);
      dismiss(shown.topic);
      shown = undefined;
    } else if (!shown && !hasAudience()) {
      const notice = (shown = compose());
      notify(notice);
      if (showForMs !== undefined) timer = setTimeout(() => dismiss(notice.topic), showForMs);
    }
  }
  const stop = useExplorer.subscribe(follow);
  follow();
}
