import { create } from 'zustand';
import { notifyOfFailedDownload } from '../store/notices';
import type { typeset } from './formula-tex';

/** The parser is large, and is fetched only once a formula field is in sight. */
export const useParser = create<{ typeset?: typeof typeset }>()(() => ({}));

export async function loadParser(): Promise<typeof typeset | undefined> {
  const loaded = await import('./formula-tex').catch(notifyOfFailedDownload);
  if (loaded) useParser.setState({ typeset: loaded.typeset });
  return loaded?.typeset;
}
