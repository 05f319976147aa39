import type { Scene } from '../../../engine/study';
import { PLAIN_VIEW, type View } from '../../../engine/view';
import { writeLink } from '../../link/link';
import type { SceneText, TourScene } from '../tour';

interface Script extends Scene, Partial<SceneText> {
  title: string;
  caption: string;
  study: string;
  view: Partial<View>;
}

/** A scene from its text and the parts of its state. */
export function scene({ study, example, set = {}, view, ...text }: Script): TourScene {
  const link = writeLink({ study, scene: { example, set }, view: { ...PLAIN_VIEW, ...view } });
  return { question: '', answer: '', ...text, link };
}
