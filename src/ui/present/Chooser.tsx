import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Tab } from '../../engine/study';
import { TAB_TITLES, tabsOf } from '../../engine/tabs';
import { Dialog } from '../common/Dialog';
import { changeView } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { Picker } from '../tabs/Picker';
import { Label } from '../text/Label';
import {
  controlsOnOffer,
  MOST_CONTROLS,
  MOST_FIGURES,
  useChosenControls,
  useChosenFigures,
  useFiguresOnOffer,
  useTabWithFigures,
  USUAL_CONTROLS,
} from './chosen';
import './dialogs.css';

interface ChoicesProps {
  /** Pairs of an id and its name. */
  options: readonly (readonly [string, string])[];
  chosen: readonly string[];
  most: number;
  onChoose(ids: string[]): void;
}

/** The oldest choice makes room for the newest. */
function Choices({ options, chosen, most, onChoose }: ChoicesProps): ReactElement {
  const toggle = (id: string): void =>
    onChoose(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id].slice(-most));
  return (
    <div className="choices">
      {options.map(([id, name]) => (
        <label key={id}>
          <input type="checkbox" checked={chosen.includes(id)} onChange={() => toggle(id)} />
          <span>
            <Label text={name} />
          </span>
        </label>
      ))}
    </div>
  );
}

/** Picks the figures and the controls that the current view presents. */
export function Chooser({ onClose }: { onClose(): void }): ReactElement {
  const study = useExplorer((now) => now.study);
  const tab = useTabWithFigures();
  const controls = useExplorer(useShallow(controlsOnOffer));
  const figures = useFiguresOnOffer();
  const tabs = tabsOf(study).filter((id) => id !== 'notes');
  return (
    <Dialog title="Figures and sliders" className="chooser" onClose={onClose}>
      <fieldset>
        <legend className="group-title">Figures: one or two</legend>
        <Picker
          label="From the tab"
          value={tab}
          options={tabs.map((id) => [id, TAB_TITLES[id]])}
          onPick={(id) => changeView({ tab: id as Tab, show: undefined, enlarge: undefined })}
        />
        <Choices
          options={figures.map(({ id, title }) => [id, title])}
          chosen={useChosenFigures(MOST_FIGURES)}
          most={MOST_FIGURES}
          onChoose={(show) => show.length > 0 && changeView({ show, enlarge: undefined })}
        />
      </fieldset>
      <fieldset>
        <legend className="group-title">Sliders: up to {MOST_CONTROLS}</legend>
        <Choices
          options={controls.map((name) => [name, study.parameters[name].label])}
          chosen={useChosenControls(USUAL_CONTROLS)}
          most={MOST_CONTROLS}
          onChoose={(sliders) => changeView({ sliders })}
        />
      </fieldset>
      <button type="button" className="button primary" onClick={onClose}>
        Done
      </button>
    </Dialog>
  );
}
