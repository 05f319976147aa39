import type { ReactElement } from 'react';
import { truthFormulas } from '../../engine/inverse/truth';
import { change } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { dropTruth, truthRestored } from './truth';

/** An example's truth says nothing of the reader's own data, unless they were made from it. */
export function TruthSwitch(): ReactElement | null {
  const { study, values } = useExplorer();
  const names = truthFormulas(study, values);
  if (names.length === 0) return null;
  const kept = names.some((name) => values[name] !== '');
  const known = kept || Object.values(truthRestored()).some((formula) => formula !== '');
  return (
    <div className="truth">
      <label className="truth-switch">
        <input
          type="checkbox"
          role="switch"
          checked={kept}
          disabled={!known}
          aria-describedby="truth-help"
          onChange={() => (kept ? dropTruth() : change(truthRestored()))}
        />
        Compare with a known truth
      </label>
      <p id="truth-help" className="help">
        {kept
          ? 'The errors are measured against the formula under Own problem. Switch this off unless your data come from it.'
          : `No truth is assumed, and the errors are hidden.${known ? '' : ' You can state one under Own problem.'}`}
      </p>
    </div>
  );
}
