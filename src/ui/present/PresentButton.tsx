import { Presentation } from 'lucide-react';
import type { ReactElement } from 'react';
import { PRESENT_BUTTON_ID, startPresenting } from './presenting';

export function PresentButton(): ReactElement {
  return (
    <button type="button" id={PRESENT_BUTTON_ID} className="button" onClick={startPresenting}>
      <Presentation aria-hidden /> Present
    </button>
  );
}
