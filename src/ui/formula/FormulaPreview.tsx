import type { ReactElement } from 'react';
import { Scrollable } from '../common/Scrollable';
import { Tex } from '../text/Tex';
import type { Typeset } from './formula-tex';

/** KaTeX would hold up the typing of a longer one. */
const LONGEST_TEX = 4000;

/** The formula as it is understood, or why it is not. */
export function FormulaPreview({ tex, fault }: Typeset): ReactElement {
  if (tex === undefined || tex.length > LONGEST_TEX)
    return (
      <p className="formula-preview help">{tex ? 'The formula is valid, but too long to typeset.' : fault?.message}</p>
    );
  return (
    <Scrollable label="The formula, typeset" className="formula-preview">
      <Tex tex={tex} display />
    </Scrollable>
  );
}
