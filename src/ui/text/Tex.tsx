import katex from 'katex';
import 'katex/dist/katex.css';
import { useLayoutEffect, useRef, type ReactElement } from 'react';

/** TeX also comes from strangers' links: it may not make links or load anything, and its size and macros are bounded. */
const OPTIONS = {
  throwOnError: false,
  trust: false,
  strict: 'ignore',
  maxSize: 8,
  maxExpand: 500,
  errorColor: 'inherit',
} as const;

export function Tex({ tex, display = false }: { tex: string; display?: boolean }): ReactElement {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    try {
      katex.render(tex, host.current, { ...OPTIONS, displayMode: display });
    } catch {
      // Nesting too deep for the stack.
      host.current.textContent = tex;
    }
  }, [tex, display]);
  return <span ref={host} className={display ? 'tex-display' : 'tex'} />;
}
