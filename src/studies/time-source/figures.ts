import type { CurvesFigure, FieldFigure } from '../../engine/figure';
import { formatPercent } from '../../engine/format';
import { comparisonFigure } from '../../engine/inverse/comparison';
import { recoverAtNoise, type Inversion } from '../../engine/inverse/inversion';
import { originFigure } from '../../engine/inverse/origin-figure';
import type { Field } from './forward';
import type { Values } from './parameters';
import type { Sensors } from './sensors';

const NOISE_LEVELS = [0.1, 0.05, 0.01, 0.001];

export function fieldFigure({ times, nodes, values }: Field, sensors: Sensors, { dim }: Values): FieldFigure {
  const shared = {
    x: { label: 'x', values: nodes.slice() },

    values: values.data.slice(),
    draw: 'surface',
  } as const;
  if (dim === '1') {
    const caption = 'The solution that the true source drives. Only its history at the sensors is measured.';
    return originFigure({ ...shared, caption, y: { label: 't', values: times.slice() } });
  }
  return originFigure({
    ...shared,
    caption: 'The solution that the true source drives, as time passes. Switch to the heat map to see the sensors.',
    y: { label: 'y', values: nodes.slice() },
    frames: { label: 't', values: times.slice() },
    square: true,
    points: { label: 'Sensors', x: sensors.x, y: sensors.x.map(() => sensors.y) },
  });
}

/** The current method and rule on one draw of the noise, at four sizes. */
export function noiseLevelsFigure(inversion: Inversion, seed: number): CurvesFigure {
  const caption = 'What the same method and rule recover as the noise falls from 10% to 0.1%.';
  const variants = NOISE_LEVELS.map((level) => ({
    label: formatPercent(level),
    y: recoverAtNoise(inversion, level, seed),
  }));
  return comparisonFigure(
    inversion.problem.unknown,
    { id: 'noise-levels', title: 'Four levels of noise', caption },
    variants,
  );
}
