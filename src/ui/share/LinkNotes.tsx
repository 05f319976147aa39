import { Table } from 'lucide-react';
import type { ReactElement } from 'react';
import { MOST_LINK_CHARACTERS } from '../../io/link/query';
import { fitsInLink } from '../../io/link/scene-fields';
import { useExplorer } from '../store/explorer';
import { usePlace } from '../tours/place';
import { Caution } from './Caution';
import { reachOf } from './reach';

/** The field of a table, plain or packed, in a scene or escaped within a pinned one. */
const MEASUREMENTS = /(?:&|%26)measurements(?:\.z)?(?:=|%3D)[^&]/;

/** What the sender should know of a link: who can open it, and which data go with it. */
export function LinkNotes({ link }: { link: string }): ReactElement {
  const fits = useExplorer(({ state }) => [state.scene, ...state.view.pins].every(fitsInLink));
  const scenes = usePlace(({ place }) => place?.tour.scenes) ?? [{ link }];
  const reach = reachOf(location.href);
  return (
    <>
      {reach === 'this computer' && (
        <Caution>
          Others cannot open this address: it is on your own computer. To publish Fracscope, run{' '}
          <code>npm run build</code> and put <code>dist/site</code> on any static host, as{' '}
          <code>docs/publishing.md</code> shows.
        </Caution>
      )}
      {reach === 'this network' && <Caution>Only those on the same network can open this address.</Caution>}
      {(!fits || link.length > MOST_LINK_CHARACTERS) && (
        <Caution>Your data are too large for a link. To pass them on, save a file under Export and send that.</Caution>
      )}
      {scenes.some((scene) => MEASUREMENTS.test(scene.link)) && (
        <p className="message share-data">
          <Table aria-hidden /> This link carries your measurements: whoever has it can read them.
        </p>
      )}
    </>
  );
}
