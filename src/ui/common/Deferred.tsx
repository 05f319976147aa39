import { Suspense, type ReactElement, type ReactNode } from 'react';
import { DownloadBoundary } from '../offline/DownloadBoundary';
import { ErrorBoundary } from './ErrorBoundary';

/** Holds a lazily loaded part of the page. `name` is the subject of the message if it fails to load. */
export function Deferred({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary name={name}>
      <DownloadBoundary name={name}>
        <Suspense>{children}</Suspense>
      </DownloadBoundary>
    </ErrorBoundary>
  );
}
