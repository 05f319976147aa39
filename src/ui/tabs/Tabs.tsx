import type { KeyboardEvent, ReactElement } from 'react';
import type { Tab } from '../../engine/study';
import { TAB_TITLES, tabsOf } from '../../engine/tabs';
import { changeView } from '../store/actions';
import { useExplorer } from '../store/explorer';

export function Tabs(): ReactElement {
  const tabs = tabsOf(useExplorer(({ study }) => study));
  const current = useExplorer(({ state }) => state.view.tab);
  const open = (tab: Tab): void => changeView({ tab, enlarge: undefined }, 'push');
  function step(event: KeyboardEvent): void {
    const at = tabs.indexOf(current);
    const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = index === undefined || event.altKey ? undefined : tabs.at(index);
    if (!tab) return;
    event.preventDefault();
    open(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  }
  return (
    <div className="tabs" role="tablist" aria-label="Views" onKeyDown={step}>
      {tabs.map((tab) => (
        <button
          key={tab}
          type="button"
          role="tab"
          id={`tab-${tab}`}
          aria-selected={tab === current}
          aria-controls="tab-panel"
          tabIndex={tab === current ? 0 : -1}
          onClick={() => open(tab)}
        >
          {TAB_TITLES[tab]}
        </button>
      ))}
    </div>
  );
}
