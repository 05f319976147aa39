import { Maximize2 } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { Dialog } from '../common/Dialog';
import { Caution } from './Caution';
import { MOST_QR_CHARACTERS, qrCodeOf, type QrCode } from './qr-code';
import { reachOf } from './reach';

/** A large code takes longer to make than a frame lasts, so it waits for the slider to rest. */
const REST_MS = 120;

const count = (characters: number): string => characters.toLocaleString('en-GB');

function useRested(link: string): string {
  const [rested, setRested] = useState(link);
  useEffect(() => {
    const timer = setTimeout(() => setRested(link), REST_MS);
    return () => clearTimeout(timer);
  }, [link]);
  return rested;
}

/** Dark on white in either theme: not every camera reads the reverse. */
function Picture({ code: { size, path } }: { code: QrCode }): ReactElement {
  return (
    <svg className="qr-code" role="img" aria-label="QR code of the link" viewBox={`0 0 ${size} ${size}`}>
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}

export function QrSection({ link }: { link: string }): ReactElement {
  const rested = useRested(link);
  const code = useMemo(() => qrCodeOf(rested), [rested]);
  const [enlarged, setEnlarged] = useState(false);
  if (!code) {
    return (
      <Caution>
        This link is too long for a QR code: it has {count(rested.length)} characters, and a code holds{' '}
        {count(MOST_QR_CHARACTERS)}. Post it on your course page, or shorten it by leaving out data, pinned runs or
        scenes.
      </Caution>
    );
  }
  const local = reachOf(rested) === 'this computer';
  return (
    <section className="share-qr">
      <Picture code={code} />
      <div>
        <h3>For phones</h3>
        <p className={code.dense ? 'share-dense' : 'share-hint'}>
          {code.dense
            ? 'This code is dense, and may not scan from afar. Post the link as well.'
            : 'A camera opens the link from this code.'}
        </p>
        <button type="button" className="button" onClick={() => setEnlarged(true)}>
          <Maximize2 aria-hidden /> Enlarge for a hall
        </button>
      </div>
      {enlarged && (
        <Dialog
          title="Scan to follow along"
          className="share-hall"
          tools={
            <p>{local ? 'This address opens only on this computer.' : rested.replace(/^https?:\/\/|\/?#.*$/g, '')}</p>
          }
          onClose={() => setEnlarged(false)}
        >
          <Picture code={code} />
        </Dialog>
      )}
    </section>
  );
}
