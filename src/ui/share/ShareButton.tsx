import { Link } from 'lucide-react';
import { lazy, useState, type ReactElement } from 'react';
import { Deferred } from '../common/Deferred';
import { sharedAddress } from '../tours/shared-address';
import { copyText, type Copy } from '../common/clipboard';

const SharePopover = lazy(() => import('./SharePopover'));

/** Copies the link at once, and opens the other ways to pass it on. */
export function ShareButton(): ReactElement {
  const [opener, setOpener] = useState<HTMLElement>();
  const [copy, setCopy] = useState<Copy>();
  const copyLink = (): void => void copyText(sharedAddress()).then(setCopy);
  function close(): void {
    setOpener(undefined);
    setCopy(undefined);
  }
  return (
    <>
      <button
        type="button"
        className="button primary"
        aria-haspopup="dialog"
        aria-expanded={opener !== undefined}
        onClick={({ currentTarget }) => {
          copyLink();
          setOpener(currentTarget);
        }}
      >
        <Link aria-hidden /> Share
      </button>
      {opener && (
        <Deferred name="The link">
          <SharePopover opener={opener} copy={copy} onCopy={copyLink} onClose={close} />
        </Deferred>
      )}
    </>
  );
}
