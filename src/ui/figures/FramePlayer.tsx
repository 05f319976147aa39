import { Pause, Play } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import type { Frames } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { IconButton } from '../common/IconButton';
import { Range } from '../common/Range';
import { useAnimation } from '../common/use-animation';
import { Label } from '../text/Label';

const PLAY_MS = 5000;
const SLOWEST_FRAME_MS = 600;

interface Props {
  frames: Frames;
  frame: number;
  /** The title of its figure. */
  name: string;
  onFrame(frame: number): void;
}

export function FramePlayer({ frames: { label, values }, frame, name, onFrame }: Props): ReactElement {
  const row = useRef<HTMLDivElement>(null);
  const [playing, setPlaying] = useState(false);
  const figure = (): Element | null => row.current?.closest('figure') ?? null;
  useAnimation(playing, Math.min(SLOWEST_FRAME_MS, PLAY_MS / values.length), figure, () =>
    onFrame((frame + 1) % values.length),
  );
  const reading = `${label} = ${formatNumber(values[frame])}`;
  return (
    <div ref={row} className="frame-player">
      <IconButton
        icon={playing ? Pause : Play}
        label={`${playing ? 'Pause' : 'Play'}: ${name}`}
        onClick={() => setPlaying(!playing)}
      />
      <Range
        aria-label={`${label} in ${name}`}
        aria-valuetext={reading}
        min={0}
        max={values.length - 1}
        value={frame}
        onValue={(index) => {
          setPlaying(false);
          onFrame(index);
        }}
      />
      <span className="reading">
        <Label text={reading} />
      </span>
    </div>
  );
}
