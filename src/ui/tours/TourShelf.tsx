import { ListPlus, Play } from 'lucide-react';
import { useState, type MouseEvent, type ReactElement } from 'react';
import type { ShippedTour } from '../../io/tour/shipped/catalogue';
import { writeTourLink } from '../../io/tour/tour-link';
import { showEditor } from './editing';
import { OpenTourButton } from './OpenTourButton';
import { playTour } from './player';
import './shelf.css';

function TourCard({ tour, onOpen }: { tour: ShippedTour; onOpen(): void }): ReactElement {
  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    playTour(tour);
    onOpen();
  }
  return (
    <a className="tour-card" href={writeTourLink(tour, 0)} onClick={open}>
      <strong>{tour.title}</strong>
      <span>{tour.summary}</span>
      <small>
        <Play aria-hidden /> {tour.scenes.length} scenes
      </small>
    </a>
  );
}

/** The gallery's first section. */
export function TourShelf({ tours, onOpen }: { tours: readonly ShippedTour[]; onOpen(): void }): ReactElement {
  const [fault, setFault] = useState<string>();
  function make(): void {
    showEditor(true);
    onOpen();
  }
  return (
    <section>
      <h3 className="group-title">Guided tours</h3>
      <div className="tour-shelf">
        {tours.map((tour) => (
          <TourCard key={tour.id} tour={tour} onOpen={onOpen} />
        ))}
        <div className="tour-card own">
          <span>String your own views together, with captions and questions.</span>
          <div>
            <button type="button" className="button" onClick={make}>
              <ListPlus aria-hidden /> Make a tour
            </button>
            <OpenTourButton
              label="Play a file"
              onFault={setFault}
              onRead={({ tour, problems }) => {
                playTour(tour, 0, problems);
                onOpen();
              }}
            />
          </div>
        </div>
      </div>
      {fault && (
        <p role="alert" className="message fault shelf-fault">
          {fault}
        </p>
      )}
    </section>
  );
}
