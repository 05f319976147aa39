import { useEffect, useState, type ReactElement } from 'react';
import { plainText } from '../../io/export/figure-table';
import { svgAddress } from './canvas';
import { renderSvg } from './render';
import type { Sitting } from './standalone';

const PREVIEW_DOTS_PER_INCH = 144;

/** The very picture that would be saved. The last stays, dimmed, while the next is drawn. */
export function PicturePreview({ sitting }: { sitting: Sitting }): ReactElement {
  const [drawn, setDrawn] = useState<{ sitting: Sitting; address?: string; fault?: string }>();
  useEffect(() => {
    const drawing = new AbortController();
    const { signal } = drawing;
    renderSvg(sitting, PREVIEW_DOTS_PER_INCH, signal).then(
      (svg) => signal.aborted || setDrawn({ sitting, address: svgAddress(svg) }),
      (error: Error) => signal.aborted || setDrawn({ sitting, fault: error.message }),
    );
    return () => drawing.abort();
  }, [sitting]);
  return (
    <div className="export-preview" aria-busy={drawn?.sitting !== sitting}>
      {drawn?.address && <img src={drawn.address} alt={`Preview of ${plainText(drawn.sitting.figure.title)}`} />}
      {drawn?.fault && (
        <p role="alert" className="message fault">
          The picture could not be drawn: {drawn.fault}.
        </p>
      )}
    </div>
  );
}
