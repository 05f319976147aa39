import { Check, Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';

export function CopyButton({ label, text }: { label: string; text: string }): ReactElement {
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  const copied = last?.text === text ? last.copied : undefined;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, copied: true });
    } catch {
      setLast({ text, copied: false });
    }
  }
  return (
    <button type="button" className="button" aria-live="polite" onClick={() => void copy()}>
      {copied ? <Check aria-hidden /> : <Copy aria-hidden />}{' '}
      {copied === undefined ? label : copied ? 'Copied' : 'Select the text to copy it'}
    </button>
  );
}
