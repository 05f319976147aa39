import { Check, Copy as CopyIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { copyText, type Copy } from '../common/clipboard';

export function CopyButton({ label, text }: { label: string; text: string }): ReactElement {
  const [last, setLast] = useState<Copy>();
  const copied = last?.text === text ? last.done : undefined;
  return (
    <button type="button" className="button" aria-live="polite" onClick={() => void copyText(text).then(setLast)}>
      {copied ? <Check aria-hidden /> : <CopyIcon aria-hidden />}{' '}
      {copied === undefined ? label : copied ? 'Copied' : 'Select the text to copy it'}
    </button>
  );
}
