import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { create } from 'zustand';
import { firstFigure } from '../figures/first-figure';
import type { typeset } from './typeset';

const useTypesetter = create<{ typeset?: typeof typeset }>()(() => ({}));

function showSource(tex: string, host: HTMLElement): void {
  host.textContent = tex;
}

firstFigure
  .then(() => import('./typeset'))
  .catch(() => ({ typeset: showSource }))
  .then((module) => useTypesetter.setState({ typeset: module.typeset }));

export function Tex({ tex, display = false }: { tex: string; display?: boolean }): ReactElement {
  const host = useRef<HTMLSpanElement>(null);
  const typesetter = useTypesetter((now) => now.typeset);
  useLayoutEffect(() => {
    if (host.current) typesetter?.(tex, host.current, display);
  }, [typesetter, tex, display]);
  return <span ref={host} className={display ? 'tex-display' : 'tex'} />;
}
