import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isShown } from '../../engine/resolve';
import { CONSTANT_NAMES, FUNCTION_NAMES } from '../../formula/names';
import type { TexScope } from '../../formula/tex';
import { useExplorer } from '../store/explorer';

/** What a formula may name: its variables, and the rest folded. */
export function FormulaNames({ variables, constants }: TexScope): ReactElement {
  const parameters = useExplorer(
    useShallow(({ study, values }) =>
      constants.filter((name) => !variables.includes(name) && isShown(study.parameters[name], values)),
    ),
  );
  const lists = { Parameters: parameters, Constants: CONSTANT_NAMES, Functions: FUNCTION_NAMES };
  return (
    <details className="formula-names">
      <summary>
        <span>
          {variables.length === 0 ? 'No variables' : variables.length === 1 ? 'Variable ' : 'Variables '}
          <code>{variables.join(', ')}</code>
        </span>
        <span className="more">
          More names <ChevronDown aria-hidden />
        </span>
      </summary>
      <div>
        {Object.entries(lists).map(
          ([title, names]) =>
            names.length > 0 && (
              <p key={title}>
                {title} <code>{names.join(' ')}</code>
              </p>
            ),
        )}
        <p>
          In pieces <code>{`${variables[0] ?? 'pi'} < 1/2 ? 0 : 1`}</code>
        </p>
        <p>
          Mittag-Leffler <code>ml(a, b, z)</code>
        </p>
      </div>
    </details>
  );
}
