import type { ReactElement, ReactNode } from 'react';
import { useExplorer } from '../store/explorer';
import { useStatus } from '../store/status';

/** The `<main>` of any layout, with the state that tests and embedders wait on. */
export function Main({ className, children }: { className: string; children: ReactNode }): ReactElement {
  const study = useExplorer(({ state }) => state.study);
  return (
    <main className={className} data-state={useStatus()} data-study={study}>
      {children}
    </main>
  );
}
