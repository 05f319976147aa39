import { Pause, Play } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { nearestStop } from '../../engine/slider';
import { plainText } from '../../io/export/figure-table';
import { IconButton } from '../common/IconButton';
import { useAnimation } from '../common/use-animation';
import { slide } from '../store/actions';
import { beginGesture, endGesture, useGesture } from '../store/gesture';
import { currentStatus } from '../store/status';

/** One way along the slider. */
const SWEEP_MS = 7000;
const SLOWEST_STEP_MS = 500;
const MOST_STOPS_AT_ONCE = 3;

interface Props {
  name: string;
  label: string;
  stops: readonly number[];
  value: number;
}

/** Moves a slider to and fro, one step for each figure that has been drawn. */
export function SweepButton({ name, label, stops, value }: Props): ReactElement {
  const sweeping = useGesture((gesture) => gesture.sweeping === name);
  const motion = useRef({ direction: 1, at: 0 });
  const interval = Math.min(SLOWEST_STEP_MS, SWEEP_MS / stops.length);
  useAnimation(
    sweeping,
    interval,
    () => document.querySelector('main'),
    () => {
      if (currentStatus() === 'working') return;
      const [index, at] = [nearestStop(stops, value), performance.now()];
      const direction = index === stops.length - 1 ? -1 : index === 0 ? 1 : motion.current.direction;
      const stride = Math.max(1, Math.min(MOST_STOPS_AT_ONCE, Math.floor((at - motion.current.at) / interval)));
      motion.current = { direction, at };
      slide(name, stops[Math.max(0, Math.min(stops.length - 1, index + direction * stride))]);
    },
  );
  useEffect(() => () => void (useGesture.getState().sweeping === name && endGesture()), [name]);
  return (
    <IconButton
      icon={sweeping ? Pause : Play}
      label={`${sweeping ? 'Pause the sweep' : 'Sweep'}: ${plainText(label)}`}
      pressed={sweeping}
      disabled={stops.length < 2}
      onClick={() => (sweeping ? endGesture() : beginGesture(name))}
    />
  );
}
