import { lazy, useEffect, type ReactElement } from 'react';
import type { Study } from '../../engine/study';
import { Deferred } from '../common/Deferred';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { useKeyHelp, useKeyHelpKey } from '../present/key-help';
import { useExplorer } from '../store/explorer';
import { useEditing } from '../tours/editing';
import { usePlace } from '../tours/place';
import './app.css';
import { ExplorerPage } from './ExplorerPage';
import { Notices } from './Notices';

const LAYOUTS = {
  present: lazy(() => import('../present/Presentation')),
  embed: lazy(() => import('../embed/EmbeddedView')),
};
const Editor = lazy(() => import('../tours/Editor'));
const KeyList = lazy(() => import('../present/KeyList'));

function Page(): ReactElement {
  const mode = useExplorer(({ state }) => state.view.mode);
  const editing = useEditing(({ open }) => open);
  if (mode) {
    const Layout = LAYOUTS[mode];
    return (
      <Deferred key={mode} name="The page">
        <Layout />
      </Deferred>
    );
  }
  return (
    <>
      <ExplorerPage />
      <Deferred name="The tour editor">{editing && <Editor />}</Deferred>
    </>
  );
}

export function App(): ReactElement {
  const study = useExplorer((now): Study | undefined => now.study);
  const title = usePlace(({ place }) => place?.tour.title) || study?.title;
  const listingKeys = useKeyHelp(({ open }) => open);
  useKeyHelpKey();
  useEffect(() => {
    if (title) document.title = `${title} · Fracscope`;
  }, [title]);
  return (
    <>
      <ErrorBoundary name="The page" retryOn={study}>
        {study && <Page />}
      </ErrorBoundary>
      <Deferred name="The list of keys">{listingKeys && <KeyList />}</Deferred>
      <Notices />
    </>
  );
}
