import { useEffect, useState, type RefObject } from 'react';

/** Whether an element is in sight, and not mounted inside a closed fold. */
export function useUnfolded(element: RefObject<HTMLElement | null>): boolean {
  const [unfolded, setUnfolded] = useState(false);
  useEffect(() => {
    const fold = element.current?.closest('details');
    const follow = (): void => setUnfolded(fold?.open ?? true);
    follow();
    fold?.addEventListener('toggle', follow);
    return () => fold?.removeEventListener('toggle', follow);
  }, [element]);
  return unfolded;
}
