import { useState, type ChangeEvent, type KeyboardEvent } from 'react';
import { refuse } from '../store/actions';

type Field = HTMLInputElement | HTMLTextAreaElement;

interface Draft {
  value: string;
  onChange(event: ChangeEvent<Field>): void;
  onBlur(): void;
  onKeyDown(event: KeyboardEvent<Field>): void;
}

/**
 * The props of a field whose text is submitted on Enter or on leaving it, and dropped on Escape. Refused text stays, to
 * be mended, until the value changes in some other way.
 */
export function useDraft(current: string, submit: (text: string) => boolean | Promise<boolean>): Draft {
  const [draft, setDraft] = useState<{ text: string; over: string }>();
  if (draft && draft.over !== current) setDraft(undefined);
  async function commit(): Promise<void> {
    if (draft && (await submit(draft.text))) setDraft((latest) => (latest === draft ? undefined : latest));
  }
  return {
    value: draft?.text ?? current,
    onChange: (event) => setDraft({ text: event.target.value, over: current }),
    onBlur: () => void commit(),
    onKeyDown(event) {
      if (event.key === 'Enter') void commit();
      else if (event.key === 'Escape' && draft) [setDraft, refuse].forEach((clear) => clear(undefined));
      else return;
      event.preventDefault();
    },
  };
}
