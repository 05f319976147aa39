import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { GROUPS, type Group } from '../../engine/parameter';
import { isShown } from '../../engine/resolve';
import { OWN_PROBLEM } from '../../engine/study';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { ExamplePicker } from './ExamplePicker';
import { Fold } from './Fold';
import { ParameterControl } from './ParameterControl';

const GROUP_TITLES: Record<Group, string> = {
  model: 'Model',
  method: 'Method',
  data: 'Data',
  regularisation: 'Regularisation',
  probe: 'Probe',
  grid: 'Grid',
  problem: 'Own problem',
};

function foldTitle(group: Group, partly: boolean, takesTable: boolean): string {
  if (takesTable) return 'Your own data, and more';
  return partly ? `More: ${GROUP_TITLES[group].toLowerCase()}` : GROUP_TITLES[group];
}

export function ControlPanel(): ReactElement {
  const { parameters } = useExplorer((now) => now.study);
  const shown = useExplorer(
    useShallow(({ study, values }) =>
      Object.keys(study.parameters).filter((name) => isShown(study.parameters[name], values)),
    ),
  );
  const changed = useExplorer(useShallow(({ state }) => Object.keys(state.scene.set)));
  const ownProblem = useExplorer(({ state }) => state.scene.example === OWN_PROBLEM);
  const spotlight = useExplorer(({ prompt }) => prompt?.focus);
  const faulty = useResults(({ failure }) => failure?.parameter);

  const controls = (names: string[]): ReactElement[] =>
    names.map((name) => <ParameterControl key={name} name={name} parameter={parameters[name]} />);
  const sections = GROUPS.map((group) => {
    const names = shown.filter((name) => parameters[name].group === group);
    const open = group === 'problem' ? [] : names.filter((name) => parameters[name].open);
    return { group, open, folded: names.filter((name) => !open.includes(name)) };
  });
  const fold = ({ group, open, folded }: (typeof sections)[number]): ReactElement => (
    <Fold
      key={group}
      title={foldTitle(
        group,
        open.length > 0,
        folded.some((name) => parameters[name].kind === 'table'),
      )}
      wanted={(group === 'problem' && ownProblem) || folded.some((name) => name === spotlight || name === faulty)}
      changed={folded.filter((name) => changed.includes(name)).length}
    >
      {controls(folded)}
    </Fold>
  );
  const folds = sections.filter(({ folded }) => folded.length > 0);
  // In an own problem the formulas are what the reader has come for.
  const leading = folds.filter(({ group }) => ownProblem && group === 'problem');
  return (
    <section className="panel" aria-label="Controls">
      <ExamplePicker />
      {leading.map(fold)}
      {sections.map(
        ({ group, open }) =>
          open.length > 0 && (
            <div key={group} className="group">
              <h2 className="group-title">{GROUP_TITLES[group]}</h2>
              {controls(open)}
            </div>
          ),
      )}
      {folds.filter((section) => !leading.includes(section)).map(fold)}
    </section>
  );
}
