import { PencilLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { hasOwnProblem } from '../../engine/edit';
import { OWN_PROBLEM } from '../../engine/study';
import { plainText } from '../../io/export/figure-table';
import { editExample, showScene } from '../store/actions';
import { useExplorer } from '../store/explorer';

export function ExamplePicker(): ReactElement {
  const study = useExplorer((now) => now.study);
  const example = useExplorer(({ state }) => state.scene.example);
  return (
    <div className="example-picker">
      <div className="control-line">
        <label htmlFor="example" className="group-title">
          Example
        </label>
        {hasOwnProblem(study) && example !== OWN_PROBLEM && (
          <button type="button" className="link-button" onClick={editExample}>
            <PencilLine aria-hidden /> Edit this example
          </button>
        )}
      </div>
      <select id="example" value={example} onChange={(event) => showScene({ example: event.target.value })}>
        {study.examples.map(({ id, title }) => (
          <option key={id} value={id}>
            {plainText(title)}
          </option>
        ))}
      </select>
    </div>
  );
}
