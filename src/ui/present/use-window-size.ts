import { useSyncExternalStore } from 'react';

function subscribe(report: () => void): () => void {
  window.addEventListener('resize', report);
  return () => window.removeEventListener('resize', report);
}

export function useWindowSize(): { width: number; height: number } {
  return {
    width: useSyncExternalStore(subscribe, () => window.innerWidth),
    height: useSyncExternalStore(subscribe, () => window.innerHeight),
  };
}
