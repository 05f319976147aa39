/** Only Chromium has it. */
interface KeyboardLock {
  keyboard?: { lock?(keys: string[]): Promise<void> };
}

/** The page itself asked to leave the full screen. */
let leaving = false;

/** A browser may refuse, or have no full screen at all. The presentation then fills the window. */
export async function enterFullScreen(): Promise<void> {
  try {
    await document.documentElement.requestFullscreen();
    // Escape can then close a dialog without ending the full screen.
    await (navigator as KeyboardLock).keyboard?.lock?.(['Escape']);
  } catch {
    // Nothing depends on either.
  }
}

export function exitFullScreen(): void {
  if (!document.fullscreenElement) return;
  leaving = true;
  document.exitFullscreen().catch(() => (leaving = false));
}

export function toggleFullScreen(): void {
  if (document.fullscreenElement) exitFullScreen();
  else void enterFullScreen();
}

/** Reports when the reader ends the full screen, since most browsers keep that Escape from the page. Returns the way to stop. */
export function watchFullScreenEscape(report: () => void): () => void {
  leaving = false;
  const listen = (): void => {
    if (!document.fullscreenElement && !leaving) report();
    leaving = false;
  };
  document.addEventListener('fullscreenchange', listen);
  return () => document.removeEventListener('fullscreenchange', listen);
}
