import { useState, type ClipboardEvent, type ReactElement } from 'react';
import { fieldAttributes } from '../controls/Control';
import { useControlMessage } from '../controls/use-control-message';

/** A longer table would make the box sluggish, and is read without being shown in it. */
const LONGEST_SHOWN = 50_000;

interface Props {
  name: string;
  wanted: readonly string[];
  /** The table that was last given, if any. */
  content?: File | string;
  onText(text: string): void;
}

/** Pasted rows are read at once. Typed ones wait for Ctrl+Enter, or until the box is left. */
export function PasteBox({ name, wanted, content, onText }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  const shown = typeof content === 'string' && content.length <= LONGEST_SHOWN ? content : '';
  function submit(text = draft): void {
    setDraft(undefined);
    if (text !== undefined && text !== shown) onText(text);
  }
  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text');
    if (!/[\r\n]/.test(text.trim())) return;
    event.preventDefault();
    // Several rows are a whole table, unless they add to what is being typed.
    if (draft?.trim() && event.target instanceof HTMLTextAreaElement)
      submit(draft.slice(0, event.target.selectionStart) + text + draft.slice(event.target.selectionEnd));
    else submit(text);
  }
  return (
    <>
      <textarea
        className="paste-box"
        rows={content instanceof File && draft === undefined ? 2 : 3}
        wrap={draft || shown ? 'off' : undefined}
        autoCapitalize="off"
        spellCheck={false}
        placeholder={`Drop ${content ? 'another' : 'a'} file here, or paste or type rows of ${wanted.join(', ')}`}
        value={draft ?? shown}
        onChange={(event) => setDraft(event.target.value)}
        onPaste={paste}
        onBlur={() => submit()}
        onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit()}
        {...fieldAttributes(name, useControlMessage(name))}
      />
      {draft !== undefined && <p className="help">Press Ctrl+Enter, or leave the box, to use these rows.</p>}
    </>
  );
}
