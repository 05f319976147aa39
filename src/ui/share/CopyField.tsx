import { Check, Copy as CopyIcon } from 'lucide-react';
import { useEffect, useId, useRef, type ReactElement } from 'react';
import type { Copy } from '../common/clipboard';

interface Props {
  label: string;
  /** What the text is, as the first word of a sentence. */
  noun: string;
  text: string;
  /** The last attempt, which may have been of an earlier text. */
  copy?: Copy;
  onCopy(): void;
  statusId?: string;
}

function Outcome({ noun, text, copy }: Pick<Props, 'noun' | 'text' | 'copy'>): ReactElement | null {
  if (!copy) return null;
  if (!copy.done) return <span className="share-refused">Not copied: copy it by hand</span>;
  if (copy.text !== text) return <span>Changed since you copied it</span>;
  return (
    <span className="share-copied">
      <Check aria-hidden /> {noun} copied
    </span>
  );
}

/** Text to take away, by its button or by hand. */
export function CopyField({ label, noun, text, copy, onCopy, statusId }: Props): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const id = useId();
  useEffect(() => {
    if (copy?.done !== false) return;
    field.current?.focus();
    field.current?.select();
  }, [copy]);
  return (
    <div className="share-field">
      <label htmlFor={id}>{label}</label>
      <p id={statusId} role="status">
        <Outcome noun={noun} text={text} copy={copy} />
      </p>
      <div>
        <input ref={field} id={id} type="text" readOnly value={text} onFocus={({ target }) => target.select()} />
        <button type="button" className="button" aria-label={`Copy the ${noun}`} onClick={onCopy}>
          <CopyIcon aria-hidden /> Copy
        </button>
      </div>
    </div>
  );
}
