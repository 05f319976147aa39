import { useEffect, useRef, type MouseEvent, type ReactElement } from 'react';
import type { Study } from '../../engine/study';
import { PALETTES } from '../figures/palette';
import { openStudy } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { useTheme } from '../theme/theme';
import { usePreviews } from './previews';
import { paintThumbnail } from './thumbnail';

export function StudyCard({ study: { id, title, question }, onOpen }: { study: Study; onOpen(): void }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const figure = usePreviews((previews) => previews[id]);
  const theme = useTheme((now) => now.theme);
  const current = useExplorer(({ study }) => study.id === id);
  useEffect(() => {
    if (canvas.current && figure) paintThumbnail(canvas.current, figure, PALETTES[theme]);
  }, [figure, theme]);
  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    void openStudy(id);
    onOpen();
  }
  return (
    <a className="gallery-card" href={`#/${id}`} aria-current={current ? 'page' : undefined} onClick={open}>
      <canvas ref={canvas} width={440} height={200} aria-hidden />
      <strong>{title}</strong>
      <span>{question}</span>
    </a>
  );
}
