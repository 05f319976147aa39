import type { Study, Tab } from './study';

export const TAB_TITLES: Readonly<Record<Tab, string>> = {
  explore: 'Explore',
  parameter: 'Choose parameter',
  convergence: 'Convergence',
  sweep: 'Sweep',
  paper: 'Paper check',
  notes: 'Notes',
};

export function tabsOf(study: Study): Tab[] {
  const optional: Partial<Record<Tab, unknown>> = {
    parameter: study.workbench,
    convergence: study.refinement,
    paper: study.paper,
  };
  return (Object.keys(TAB_TITLES) as Tab[]).filter((tab) => !(tab in optional) || optional[tab]);
}
