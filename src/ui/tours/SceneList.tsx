import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
import { deleteScene, moveScene, selectScene } from './draft';
import { useDraft } from './draft-store';
import { SceneForm } from './SceneForm';

/** `onDeleted` must move the focus, whose button has gone. */
export function SceneList({ onDeleted }: { onDeleted(): void }): ReactElement {
  const scenes = useDraft(({ tour }) => tour.scenes);
  const selected = useDraft((now) => now.selected);
  if (scenes.length === 0) {
    return (
      <p className="editor-hint">
        Set up a view in the explorer: any study, tab and values. Add it, give it a caption, and go on to the next.
      </p>
    );
  }
  return (
    <ol className="scene-list" aria-label="Scenes">
      {scenes.map((scene, index) => (
        <li key={scene.key}>
          <div className="scene-line">
            <button
              type="button"
              className="scene-name"
              aria-expanded={scene.key === selected}
              onClick={() => selectScene(scene.key === selected ? undefined : scene.key)}
            >
              <b>{index + 1}</b> <span>{scene.title || 'Untitled'}</span>
            </button>
            <IconButton
              icon={ArrowUp}
              label={`Move scene ${index + 1} up`}
              aria-disabled={index === 0}
              onClick={() => moveScene(index, index - 1)}
            />
            <IconButton
              icon={ArrowDown}
              label={`Move scene ${index + 1} down`}
              aria-disabled={index === scenes.length - 1}
              onClick={() => moveScene(index, index + 1)}
            />
            <IconButton
              icon={Trash2}
              label={`Delete scene ${index + 1}`}
              onClick={() => {
                deleteScene(index);
                onDeleted();
              }}
            />
          </div>
          {scene.key === selected && <SceneForm scene={scene} index={index} />}
        </li>
      ))}
    </ol>
  );
}
