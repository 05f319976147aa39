import type { ReactElement } from 'react';
import { splitScripts } from './scripts';

/** Plain text with subscripts and superscripts. */
export function Label({ text }: { text: string }): ReactElement {
  return (
    <>
      {splitScripts(text).map(({ text: run, script: Script }, index) =>
        Script ? <Script key={index}>{run}</Script> : run,
      )}
    </>
  );
}
