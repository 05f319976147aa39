import type { CurvesFigure, FieldFigure, Series } from '../../engine/figure';
import { formatPercent } from '../../engine/format';
import { drawNoise } from '../../engine/inverse/data';
import type { Inversion } from '../../engine/inverse/inversion';
import type { Field } from './forward';
import type { Values } from './parameters';
import type { Sensors } from './sensors';

const NOISE_LEVELS = [0.1, 0.05, 0.01, 0.001];

export function fieldFigure({ times, nodes, values }: Field, sensors: Sensors, { dim }: Values): FieldFigure {
  const shared = {
    kind: 'field',
    id: 'solution',
    title: 'Where the data come from',
    x: { label: 'x', values: nodes.slice() },
    z: { label: 'u' },
    values: values.data.slice(),
    draw: 'surface',
  } as const;
  if (dim === '1') {
    const caption = 'The solution that the true source drives. Only its history at the sensors is measured.';
    return { ...shared, caption, y: { label: 't', values: times.slice() } };
  }
  return {
    ...shared,
    caption: 'The solution that the true source drives, as time passes. Switch to the heat map to see the sensors.',
    y: { label: 'y', values: nodes.slice() },
    frames: { label: 't', values: times.slice() },
    square: true,
    points: { label: 'Sensors', x: sensors.x, y: sensors.x.map(() => sensors.y) },
  };
}

/** The current method and rule on one draw of the noise, at four sizes. */
export function noiseLevelsFigure(inversion: Inversion, clean: Float64Array, { seed, rule }: Values): CurvesFigure {
  const { data, right, unknown } = inversion.problem;
  const { nodes: x, truth, axes } = unknown;
  const recovered = NOISE_LEVELS.map((level, colour): Series => {
    const path = inversion.pathFor(drawNoise(data.source, clean, level, seed));
    const y = right.synthesise(path.solution(inversion.choose(path, rule).reg));
    return { label: formatPercent(level), role: 'result', colour, width: 'thin', x, y };
  });
  const truthSeries: Series[] = truth ? [{ label: 'Truth', role: 'truth', x, y: truth }] : [];
  return {
    kind: 'curves',
    id: 'noise-levels',
    title: 'Four levels of noise',
    caption: 'What the same method and rule recover as the noise falls from 10% to 0.1%.',
    x: { label: axes[0] },
    y: { label: axes[1] },
    series: [...recovered, ...truthSeries],
  };
}
