import { Eye, Replace, SlidersHorizontal } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import { readLink, type Opened } from '../../io/link/link';
import { MOST_CHARACTERS, type SceneText } from '../../io/tour/tour';
import { Chooser } from '../present/Chooser';
import { openWhenLoaded } from '../store/actions';
import { explorer } from '../store/explorer';
import { RichText } from '../text/RichText';
import { editText, replaceView } from './draft';
import type { DraftScene } from './draft-store';

/** A field says how much room is left once it is this full. */
const NEARLY_FULL = 0.8;

interface FieldProps {
  scene: DraftScene;
  name: keyof SceneText;
  label: string;
  hint?: string;
}

function Field({ scene, name, label, hint }: FieldProps): ReactElement {
  const id = useId();
  const [value, most] = [scene[name], MOST_CHARACTERS[name]];
  const field = {
    id,
    value,
    maxLength: most,
    placeholder: hint,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      editText(scene.key, { [name]: target.value }),
  };
  return (
    <div className="editor-field">
      <label htmlFor={id}>{label}</label>
      {name === 'title' ? <input type="text" {...field} /> : <textarea rows={2} {...field} />}
      {value.length > NEARLY_FULL * most && (
        <small>
          {value.length} of {most} characters
        </small>
      )}
      {name !== 'title' && /[$*`]/.test(value) && <RichText text={value} />}
    </div>
  );
}

/** A scene from another's file may name a mode, which would hide the editor. */
async function readForExplorer(link: string): Promise<Opened> {
  const opened = await readLink(link);
  return { ...opened, state: { ...opened.state, view: { ...opened.state.view, mode: undefined } } };
}

export function SceneForm({ scene, index }: { scene: DraftScene; index: number }): ReactElement {
  const form = useRef<HTMLDivElement>(null);
  const [choosing, setChoosing] = useState(false);
  useEffect(() => void form.current?.parentElement?.scrollIntoView({ block: 'nearest' }), []);
  const show = (): Promise<void> => openWhenLoaded(readForExplorer(scene.link), 'push', 'scene');
  async function choose(): Promise<void> {
    const before = explorer().state;
    await show();
    // If the scene did not open, closing the chooser would give it some other view.
    setChoosing(explorer().state !== before);
  }
  function finishChoosing(): void {
    replaceView(index);
    setChoosing(false);
  }
  return (
    <div ref={form} className="scene-form">
      <Field scene={scene} name="title" label="Scene title" />
      <Field scene={scene} name="caption" label="Caption" hint="What to look at. $TeX$ and **bold** work." />
      <Field scene={scene} name="question" label="Question" hint="Optional" />
      <Field scene={scene} name="answer" label="Answer" hint="Hidden until the next key press" />
      <div className="scene-view">
        <button type="button" className="link-button" onClick={() => void show()}>
          <Eye aria-hidden /> Show its view
        </button>
        <button type="button" className="link-button" onClick={() => void choose()}>
          <SlidersHorizontal aria-hidden /> Figures and sliders
        </button>
        <button type="button" className="link-button" onClick={() => replaceView(index)}>
          <Replace aria-hidden /> Replace with the current view
        </button>
      </div>
      {choosing && <Chooser onClose={finishChoosing} />}
    </div>
  );
}
