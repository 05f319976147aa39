import { Download } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { download } from './download';
import { useTask } from './use-task';

type Content = Parameters<typeof download>[1];

export interface Offer {
  label: string;
  file: string;
  make(signal: AbortSignal): Content | Promise<Content>;
}

/** A row of buttons that each make a file. `children` join the row. */
export function Downloads({ offers, children }: { offers: readonly Offer[]; children?: ReactNode }): ReactElement {
  const { busy, fault, start } = useTask();
  const save = ({ file, make }: Offer): void =>
    start(async (signal) => {
      const content = await make(signal);
      if (!signal.aborted) download(file, content);
    });
  return (
    <>
      <div className="downloads" aria-busy={busy}>
        {offers.map((offer) => (
          <button
            key={offer.label}
            type="button"
            className="button"
            aria-disabled={busy}
            onClick={() => busy || save(offer)}
          >
            <Download aria-hidden /> {offer.label}
          </button>
        ))}
        {children}
      </div>
      {fault && (
        <p role="alert" className="message fault">
          The file could not be made: {fault}.
        </p>
      )}
    </>
  );
}
