import { useEffect, useState, type ReactElement } from 'react';
import { CATEGORIES, type Study } from '../../engine/study';
import { loadAllTours, type ShippedTour } from '../../io/tour/shipped/catalogue';
import { loadAllStudies } from '../../studies/catalogue';
import { Dialog } from '../common/Dialog';
import { notifyOfFailedDownload } from '../store/notices';
import { searchTours } from '../tours/search';
import { TourShelf } from '../tours/TourShelf';
import './gallery.css';
import { computePreviews } from './previews';
import { searchStudies } from './search';
import { StudyCard } from './StudyCard';

export default function Gallery({ onClose }: { onClose(): void }): ReactElement {
  const [studies, setStudies] = useState<readonly Study[]>([]);
  const [tours, setTours] = useState<readonly ShippedTour[]>([]);
  const [query, setQuery] = useState('');
  useEffect(() => {
    const open = new AbortController();
    loadAllTours().then(setTours, notifyOfFailedDownload);
    loadAllStudies().then((all) => {
      setStudies(all);
      if (!open.signal.aborted) computePreviews(all, open.signal);
    }, notifyOfFailedDownload);
    return () => open.abort();
  }, []);
  const found = searchStudies(studies, query);
  const shelf = searchTours(tours, query);
  const search = (
    <input
      type="search"
      data-autofocus
      aria-label="Search the studies"
      placeholder="Search by topic, method or author"
      value={query}
      onChange={(event) => setQuery(event.target.value)}
    />
  );
  return (
    <Dialog title="Studies" className="gallery" tools={search} onClose={onClose}>
      {shelf && <TourShelf tours={shelf} onOpen={onClose} />}
      {Object.entries(CATEGORIES).map(([key, heading]) => {
        const cards = found
          .filter(({ category }) => category === key)
          .map((study) => <StudyCard key={study.id} study={study} onOpen={onClose} />);
        return (
          cards.length > 0 && (
            <section key={key}>
              <h3 className="group-title">{heading}</h3>
              <div className="gallery-grid">{cards}</div>
            </section>
          )
        );
      })}
      <p role="status" className="gallery-empty">
        {studies.length > 0 && found.length === 0 && !shelf && `No study mentions “${query}”.`}
      </p>
    </Dialog>
  );
}
