import type { ReactElement } from 'react';
import { formatNumber } from '../../engine/format';
import { nearestStop } from '../../engine/slider';
import { plainText } from '../../io/export/figure-table';
import { Range } from '../common/Range';
import { slide } from '../store/actions';
import { beginDrag } from '../store/gesture';

interface Props {
  name: string;
  label: string;
  stops: readonly number[];
  value: number;
}

/** Evenly spaced stops are the input's own values. Any others are reached by their index. */
export function Slider({ name, label, stops, value }: Props): ReactElement {
  const [first, last] = [stops[0], stops[stops.length - 1]];
  const step = Number(((last - first) / (stops.length - 1)).toPrecision(10));
  const even = stops.every((stop, k) => Math.abs(stop - first - k * step) < 1e-9 * step);
  const index = nearestStop(stops, value);
  const track = even
    ? { min: first, max: last, step, value: stops[index] }
    : { min: 0, max: stops.length - 1, step: 1, value: index };
  return (
    <Range
      {...track}
      aria-label={`${plainText(label)} slider`}
      aria-valuetext={formatNumber(value, 4)}
      aria-describedby={`help-${name}`}
      disabled={stops.length < 2}
      onPointerDown={beginDrag}
      onValue={(position) => slide(name, stops[even ? nearestStop(stops, position) : position])}
    />
  );
}
