import type { ReactElement } from 'react';
import { splitScripts } from './scripts';

/** Keeps "α = 1" on one line. */
const unbroken = (text: string): string => text.replace(/ ([=<>≤≥≈]) /g, '\u00A0$1\u00A0');

/** Plain text with subscripts and superscripts. */
export function Label({ text }: { text: string }): ReactElement {
  return (
    <>
      {splitScripts(unbroken(text)).map(({ text: run, script: Script }, index) =>
        Script ? <Script key={index}>{run}</Script> : run,
      )}
    </>
  );
}
