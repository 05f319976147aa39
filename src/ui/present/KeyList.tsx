import type { ReactElement } from 'react';
import { Dialog } from '../common/Dialog';
import './dialogs.css';
import { showKeys } from './key-help';

const SECTIONS: Record<string, [keys: string[], effect: string][]> = {
  'In a tour': [
    [['→', '↓', 'Page Down', 'Space'], 'Reveal the answer, then go on'],
    [['←', '↑', 'Page Up'], 'Go back a scene'],
    [['Home', 'End'], 'First and last scene'],
    [['R'], 'Restore the scene’s values'],
  ],
  'While presenting': [
    [['C'], 'Choose figures and sliders'],
    [['P'], 'Pin the curves, to compare'],
    [['F'], 'Full screen on and off'],
    [['Esc'], 'Leave for the explorer'],
  ],
  Anywhere: [
    [['Tab'], 'Go to the next control'],
    [['←', '→'], 'Move a slider, or turn a surface, that Tab has reached'],
    [['+', '−'], 'Zoom that surface'],
    [['Enter', 'Esc'], 'Apply or drop what was typed'],
    [['?'], 'List these keys'],
  ],
};

export default function KeyList(): ReactElement {
  return (
    <Dialog title="Keys" className="key-list" onClose={() => showKeys(false)}>
      {Object.entries(SECTIONS).map(([heading, rows]) => (
        <section key={heading}>
          <h3 className="group-title">{heading}</h3>
          <dl>
            {rows.map(([keys, effect]) => (
              <div key={effect}>
                <dt>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{effect}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
