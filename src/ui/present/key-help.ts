import { useEffect } from 'react';
import { create } from 'zustand';

export const useKeyHelp = create<{ open: boolean }>()(() => ({ open: false }));

export function showKeys(open: boolean): void {
  useKeyHelp.setState({ open });
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

/** Escape then closes that, and no more. */
export function isAnythingOpen(): boolean {
  return document.querySelector('dialog[open], [role=dialog]') !== null;
}

export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches('textarea, input:is([type=text], [type=search])');
}

/** Lists the keys on `?`, anywhere on the page. */
export function useKeyHelpKey(): void {
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      if (event.key === '?' && !isTyping(event) && !isDialogOpen()) showKeys(true);
    };
    window.addEventListener('keydown', listen);
    return () => window.removeEventListener('keydown', listen);
  }, []);
}
