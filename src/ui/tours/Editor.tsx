import { ChevronDown, ChevronUp, Plus, Undo2, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { MOST_CHARACTERS, type Tour } from '../../io/tour/tour';
import { Dialog } from '../common/Dialog';
import { IconButton } from '../common/IconButton';
import { addCurrentView, settleOffer, undo } from './draft';
import { saveDraft, useDraft } from './draft-store';
import { showEditor } from './editing';
import './editor.css';
import { EditorActions } from './EditorActions';
import { SceneList } from './SceneList';

function Offer({ tour }: { tour: Tour }): ReactElement {
  return (
    <Dialog title="You already have a draft" className="tour-offer" onClose={() => settleOffer('cancel')}>
      <p>What should be done with “{tour.title || 'Untitled'}”?</p>
      <div>
        <button type="button" className="button" data-autofocus onClick={() => settleOffer('append')}>
          Add its scenes to the draft
        </button>
        <button type="button" className="button" onClick={() => settleOffer('replace')}>
          Replace the draft
        </button>
      </div>
    </Dialog>
  );
}

/** Stands beside the explorer, which stays live: a scene is whatever that shows. */
export default function Editor(): ReactElement {
  const { tour, undos, message, offered, unsaved } = useDraft();
  const [folded, setFolded] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const undoButton = useRef<HTMLButtonElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <aside className="tour-editor" aria-label="Tour editor" data-folded={folded}>
      <header>
        <h2 ref={heading} tabIndex={-1}>
          Your tour
        </h2>
        <button
          type="button"
          className="button primary"
          onClick={() => {
            addCurrentView();
            setFolded(false);
          }}
        >
          <Plus aria-hidden /> Add this view
        </button>
        <IconButton
          icon={folded ? ChevronUp : ChevronDown}
          label={folded ? 'Unfold the editor' : 'Fold the editor'}
          className="editor-fold"
          onClick={() => setFolded(!folded)}
        />
        <IconButton icon={X} label="Close the editor" onClick={() => showEditor(false)} />
      </header>
      <div className="editor-body">
        <label className="editor-field">
          Tour title
          <input
            type="text"
            value={tour.title}
            maxLength={MOST_CHARACTERS.title}
            onChange={({ target }) => saveDraft({ ...tour, title: target.value })}
          />
        </label>
        <SceneList onDeleted={() => undoButton.current?.focus()} />
        {unsaved && (
          <p className="message warning" role="alert">
            This browser will not keep the draft. Copy its link or save its file before you close the page.
          </p>
        )}
      </div>
      <footer>
        <div className="editor-status">
          <p role="status" data-fault={message?.fault}>
            {message?.text}
          </p>
          <button
            ref={undoButton}
            type="button"
            className="link-button"
            aria-disabled={undos.length === 0}
            title={undos.at(-1)?.label}
            onClick={undo}
          >
            <Undo2 aria-hidden /> Undo
          </button>
        </div>
        <EditorActions />
      </footer>
      {offered && <Offer tour={offered} />}
    </aside>
  );
}
