import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { usePlace, type Place } from './place';
import { advance, goBack, goToScene } from './player';
import './tour.css';

export function Stepper({ place: { tour, index } }: { place: Place }): ReactElement {
  const hidden = usePlace(({ revealed }) => !revealed) && tour.scenes[index].answer !== '';
  const count = tour.scenes.length;
  return (
    <nav className="stepper" aria-label="Scenes">
      <button type="button" className="button" aria-disabled={index === 0} onClick={goBack}>
        <ChevronLeft aria-hidden /> Back
      </button>
      <div className="scene-picker">
        <span aria-hidden>
          {index + 1} / {count}
        </span>
        <progress aria-hidden max={count} value={index + 1} />
        <select aria-label="Scene" value={index} onChange={(event) => goToScene(Number(event.target.value))}>
          {tour.scenes.map(({ title }, number) => (
            <option key={number} value={number}>
              {number + 1}. {title}
            </option>
          ))}
        </select>
      </div>
      <button type="button" className="button" aria-disabled={index === count - 1 && !hidden} onClick={advance}>
        {hidden ? 'Answer' : 'Next'} <ChevronRight aria-hidden />
      </button>
    </nav>
  );
}
