import { Expand, Keyboard, ListPlus, Moon, Pin, PinOff, RotateCcw, SlidersHorizontal, Sun, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
import { ShareButton } from '../share/ShareButton';
import { changeView, pinScene } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { toggleTheme, useTheme } from '../theme/theme';
import { addCurrentView, offerTour } from '../tours/draft';
import { showEditor } from '../tours/editing';
import { usePlace } from '../tours/place';
import { restoreScene } from '../tours/player';
import { toggleFullScreen } from './full-screen';
import { showKeys } from './key-help';
import { stopPresenting } from './presenting';

export function Tools({ onChoose }: { onChoose(): void }): ReactElement {
  const place = usePlace((now) => now.place);
  const changed = useExplorer(({ state }) => state !== place?.opening);
  const pinned = useExplorer(({ state }) => state.view.pins.length > 0);
  const dark = useTheme(({ theme }) => theme === 'dark');
  function edit(): void {
    if (place) offerTour(place.tour);
    else addCurrentView();
    showEditor(true);
    stopPresenting();
  }
  return (
    <div className="present-tools">
      {pinned && <IconButton icon={PinOff} label="Remove the pins" onClick={() => changeView({ pins: [] }, 'push')} />}
      <IconButton icon={Pin} label="Pin these curves" onClick={pinScene} />
      {place ? (
        <>
          <IconButton icon={RotateCcw} label="Restore the scene" disabled={!changed} onClick={restoreScene} />
          <IconButton icon={SlidersHorizontal} label="Figures and sliders" onClick={onChoose} />
        </>
      ) : (
        <button type="button" className="button choose" onClick={onChoose}>
          <SlidersHorizontal aria-hidden /> Figures and sliders
        </button>
      )}
      <IconButton icon={ListPlus} label={place ? 'Edit this tour' : 'Add this view to a tour'} onClick={edit} />
      <IconButton
        icon={dark ? Sun : Moon}
        label={`Switch to the ${dark ? 'light' : 'dark'} theme`}
        onClick={toggleTheme}
      />
      {document.fullscreenEnabled && <IconButton icon={Expand} label="Full screen" onClick={toggleFullScreen} />}
      <IconButton icon={Keyboard} label="Keys" className="for-keyboards" onClick={() => showKeys(true)} />
      <ShareButton />
      <IconButton icon={X} label="Leave for the explorer" onClick={stopPresenting} />
    </div>
  );
}
