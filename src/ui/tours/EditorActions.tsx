import { Download, FilePlus2, Link, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ReadTour, Tour } from '../../io/tour/tour';
import { writeTourFile } from '../../io/tour/tour-file';
import { writeTourLink } from '../../io/tour/tour-link';
import { download } from '../export/download';
import { copyText } from '../common/clipboard';
import { wholeAddress } from '../store/address';
import { notify } from '../store/notices';
import { offerTour, replaceDraft } from './draft';
import { tell, useDraft } from './draft-store';
import { OpenTourButton } from './OpenTourButton';
import { playTour } from './player';

/** Mail and chat programs begin to cut links of about this length. */
const LONG_LINK = 8000;

async function copyLink(tour: Tour): Promise<void> {
  const link = wholeAddress(writeTourLink(tour, 0));
  const { done } = await copyText(link);
  if (done) tell(link.length > LONG_LINK ? 'Link copied. It is long, so for mail the file is safer.' : 'Link copied.');
  else tell('The browser would not copy the link. Play the tour, and take the link from Share.', true);
}

function save(tour: Tour): void {
  const words = tour.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['untitled'];
  download(`${words.join('-')}.tour.json`, writeTourFile(tour));
}

function open({ tour, problems }: ReadTour): void {
  offerTour(tour);
  const details = problems.map(({ message }) => message);
  if (details.length > 0) notify({ topic: 'opening', text: 'Not all of this tour could be read.', details });
}

export function EditorActions(): ReactElement {
  const tour = useDraft((now) => now.tour);
  const start = useDraft(({ selected }) => tour.scenes.findIndex(({ key }) => key === selected));
  const empty = tour.scenes.length === 0;
  return (
    <div className="editor-actions">
      <button type="button" className="button" disabled={empty} onClick={() => playTour(tour, Math.max(0, start))}>
        <Play aria-hidden /> Play
      </button>
      <button type="button" className="button" disabled={empty} onClick={() => void copyLink(tour)}>
        <Link aria-hidden /> Copy link
      </button>
      <button type="button" className="button" disabled={empty} onClick={() => save(tour)}>
        <Download aria-hidden /> Save file
      </button>
      <OpenTourButton label="Open a file" onRead={open} onFault={(text) => tell(text, true)} />
      <button
        type="button"
        className="button"
        disabled={empty}
        onClick={() => replaceDraft({ title: '', scenes: [] }, 'Draft cleared.')}
      >
        <FilePlus2 aria-hidden /> Start afresh
      </button>
    </div>
  );
}
