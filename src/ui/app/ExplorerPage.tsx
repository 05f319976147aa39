import type { ReactElement } from 'react';
import { ControlPanel } from '../controls/ControlPanel';
import { Activity } from '../results/Activity';
import { useExplorer } from '../store/explorer';
import { TabPanel } from '../tabs/TabPanel';
import { Tabs } from '../tabs/Tabs';
import { Equation } from './Equation';
import { Header } from './Header';
import { Main } from './Main';

export function ExplorerPage(): ReactElement {
  const { id, question } = useExplorer(({ study }) => study);
  return (
    <>
      <Header />
      <Main className="explorer">
        <ControlPanel key={`controls ${id}`} />
        <div key={id} className="content">
          <div className="heading">
            <h1>{question}</h1>
            <Equation />
          </div>
          <Tabs />
          <TabPanel />
        </div>
        <Activity />
      </Main>
    </>
  );
}
