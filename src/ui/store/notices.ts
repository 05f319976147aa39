import { create } from 'zustand';

/** A message about the page itself, as opposed to a warning about a result. */
export interface Notice {
  /** A new notice replaces an older one on the same topic. */
  topic: string;
  text: string;
  details?: readonly string[];
  action?: { label: string; perform(): void };
}

export const useNotices = create<{ notices: readonly Notice[] }>()(() => ({ notices: [] }));

export function dismiss(topic: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.topic !== topic) }));
}

export function notify(notice: Notice): void {
  dismiss(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}

export function notifyOfFailedDownload(): void {
  notify({
    topic: 'download',
    text: 'A part of Fracscope could not be loaded. The network may be down, or a new version may have been published. Reloading keeps your place.',
    action: { label: 'Reload', perform: () => location.reload() },
  });
}
