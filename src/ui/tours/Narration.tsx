import { Eye } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import type { SceneText } from '../../io/tour/tour';
import { Scrollable } from '../common/Scrollable';
import { RichText } from '../text/RichText';
import { usePlace } from './place';
import { revealAnswer } from './player';
import './tour.css';

/** The hidden answer keeps its room, so that the figures hold still when it appears. */
function Question({ question, answer }: SceneText): ReactElement {
  const revealed = usePlace((now) => now.revealed);
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    // On a phone the reader may have scrolled down to the sliders.
    if (revealed) box.current?.scrollIntoView({ block: 'nearest' });
  }, [revealed]);
  return (
    <section ref={box} className="question" aria-label="Question">
      <RichText text={question} />
      {answer !== '' && (
        <div className="answer" data-revealed={revealed}>
          <RichText key={String(revealed)} text={answer} />
          {!revealed && (
            <button type="button" className="button" onClick={revealAnswer}>
              <Eye aria-hidden /> Show the answer
            </button>
          )}
        </div>
      )}
    </section>
  );
}

export function Narration({ scene }: { scene: SceneText }): ReactElement {
  return (
    <Scrollable label="Caption" className="narration">
      <div aria-live="polite">
        {scene.caption !== '' && (
          <div className="caption">
            <RichText text={scene.caption} />
          </div>
        )}
        {scene.question + scene.answer !== '' && <Question {...scene} />}
      </div>
    </Scrollable>
  );
}
