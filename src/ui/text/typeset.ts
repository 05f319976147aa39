import katex from 'katex';
import 'katex/dist/katex.css';

/** TeX also comes from strangers' links: it may not make links or load anything, and its size and macros are bounded. */
const OPTIONS = {
  throwOnError: false,
  trust: false,
  strict: 'ignore',
  maxSize: 8,
  maxExpand: 500,
  errorColor: 'inherit',
} as const;

export function typeset(tex: string, host: HTMLElement, displayMode: boolean): void {
  try {
    katex.render(tex, host, { ...OPTIONS, displayMode });
  } catch {
    // Nesting too deep for the stack.
    host.textContent = tex;
  }
}
