import type { ReactElement } from 'react';
import type { Figure } from '../../engine/figure';
import { FigureCard } from '../figures/FigureCard';

/** The main figure, or until there is one an empty card of its size, so that nothing jumps when it comes. */
export function MainFigure({ figure }: { figure: Figure | undefined }): ReactElement {
  return figure ? (
    <FigureCard key={figure.id} figure={figure} main />
  ) : (
    <div className="figure-card main-figure placeholder" />
  );
}

export function SideFigures({ figures }: { figures: readonly Figure[] }): ReactElement[] {
  return figures.map((figure) => <FigureCard key={figure.id} figure={figure} />);
}
