import type { ReactElement } from 'react';
import { evaluate } from '../../engine/parameter';
import { Scrollable } from '../common/Scrollable';
import { useExplorer } from '../store/explorer';
import { Tex } from '../text/Tex';

export function Equation(): ReactElement {
  const tex = useExplorer(({ study, values }) => evaluate(study.equation, values));
  return (
    <Scrollable label="Equation" className="equation">
      <Tex tex={tex} display />
    </Scrollable>
  );
}
