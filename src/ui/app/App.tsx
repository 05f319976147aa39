import { useEffect, type ReactElement } from 'react';
import type { Study } from '../../engine/study';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { useExplorer } from '../store/explorer';
import './app.css';
import { ExplorerPage } from './ExplorerPage';
import { Notices } from './Notices';

export function App(): ReactElement {
  const study = useExplorer((now): Study | undefined => now.study);
  useEffect(() => {
    if (study) document.title = `${study.title} · Fracscope`;
  }, [study]);
  return (
    <>
      <ErrorBoundary name="The page" retryOn={study}>
        {study && <ExplorerPage />}
      </ErrorBoundary>
      <Notices />
    </>
  );
}
