import { Check, Link } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { addressOf } from '../store/address';
import { explorer } from '../store/explorer';
import { notify } from '../store/notices';

const CONFIRMATION_MS = 2000;

export function ShareButton(): ReactElement {
  const [copied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    const link = addressOf(explorer().state);
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRMATION_MS);
    } catch {
      notify({ topic: 'share', text: 'The browser would not copy the link. Here it is:', details: [link] });
    }
  }
  return (
    <button type="button" className="button primary" onClick={() => void copy()}>
      {copied ? <Check aria-hidden /> : <Link aria-hidden />} {copied ? 'Link copied' : 'Share'}
    </button>
  );
}
