import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
import { categoryColour, PALETTES } from '../figures/palette';
import { sameScene, showScene, unpin } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { Label } from '../text/Label';
import { useTheme } from '../theme/theme';
import { metricText } from './metric-text';
import { pinColour, pinLabel } from './pin-label';

/** The pinned runs, each with the first of the `headline` metrics to compare. */
export function Pins({ headline: [name] }: { headline: readonly string[] }): ReactElement | null {
  const { study, state } = useExplorer();
  const ghosts = useResults((now) => now.ghosts);
  const palette = PALETTES[useTheme(({ theme }) => theme)];
  if (state.view.pins.length === 0) return null;
  return (
    <ul className="pins" aria-label="Pinned runs">
      {state.view.pins.map((pin, index) => {
        const value = ghosts.find(({ scene }) => sameScene(scene, pin))?.metrics[name];
        return (
          <li key={index}>
            <button type="button" title="Go back to this run" onClick={() => showScene(pin)}>
              <span className="dot" style={{ background: categoryColour(pinColour(index), palette) }} />
              <Label text={pinLabel(study, state, index)} />
              {value !== undefined && (
                <b title={study.metrics[name].label}>{metricText(study.metrics[name], value, 4)}</b>
              )}
            </button>
            <IconButton icon={X} label={`Remove pin ${index + 1}`} onClick={() => unpin(index)} />
          </li>
        );
      })}
    </ul>
  );
}
