import { create } from 'zustand';
import { reloadIntoNewestRelease, whatReloadingKeeps } from '../offline/reload';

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

async function reload(): Promise<void> {
  if (await reloadIntoNewestRelease()) return;
  notify({
    topic: 'download',
    text: 'The site cannot be reached, so the page was not reloaded. What is open still works. Try again when the network is back.',
    action: RELOAD,
  });
}

export const RELOAD = { label: 'Reload', perform: (): void => void reload() };

export function notifyOfFailedDownload(): void {
  notify({
    topic: 'download',
    text: `A part of Fracscope could not be loaded. The network may be down, or a new version may have been published. ${whatReloadingKeeps()}`,
    action: RELOAD,
  });
}
