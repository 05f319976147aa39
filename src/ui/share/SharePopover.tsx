import { X } from 'lucide-react';
import { useId, useState, type ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
import { addressOf } from '../store/address';
import { useExplorer } from '../store/explorer';
import { usePlace } from '../tours/place';
import { sharedAddress } from '../tours/shared-address';
import { copyText, type Copy } from '../common/clipboard';
import { CopyField } from './CopyField';
import { LinkNotes } from './LinkNotes';
import { QrSection } from './QrSection';
import './share.css';
import { iframeSnippet } from './snippet';
import { usePopover } from './use-popover';

interface Props {
  opener: HTMLElement;
  /** The last attempt to copy the link. */
  copy?: Copy;
  onCopy(): void;
  onClose(): void;
}

/** Not modal: the sliders stay in use, and all that is here follows them. */
export default function SharePopover({ opener, copy, onCopy, onClose }: Props): ReactElement {
  const popover = usePopover(opener, onClose);
  const state = useExplorer((now) => now.state);
  const title = useExplorer(({ study }) => study.title);
  const touring = usePlace(({ place }) => place) !== undefined;
  const [snippetCopy, setSnippetCopy] = useState<Copy>();
  const [titleId, statusId] = [useId(), useId()];
  const link = sharedAddress();
  const embedded = addressOf({ ...state, view: { ...state.view, mode: 'embed', enlarge: undefined } });
  const snippet = iframeSnippet(embedded, `Fracscope: ${title}`);
  return (
    <div
      ref={popover}
      className="share-popover"
      popover="manual"
      role="dialog"
      aria-labelledby={titleId}
      aria-describedby={statusId}
      tabIndex={-1}
    >
      <header>
        <h2 id={titleId}>{touring ? 'Share this tour' : 'Share this view'}</h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <CopyField label="Link" noun="Link" text={link} copy={copy} onCopy={onCopy} statusId={statusId} />
      <LinkNotes link={link} />
      <QrSection link={link} />
      <CopyField
        label={touring ? 'Embed this scene' : 'Embed in a course page'}
        noun="HTML"
        text={snippet}
        copy={snippetCopy}
        onCopy={() => void copyText(snippet).then(setSnippetCopy)}
      />
    </div>
  );
}
