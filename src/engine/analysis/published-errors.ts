import type { Series } from '../figure';
import type { Settings } from '../parameter';
import { resolve } from '../resolve';
import type { Refinement, RefinementAxis, Scene, Study } from '../study';

/** The paper's errors for runs that differ from the scene only in what the axis refines, as one series or none. */
export function publishedErrors(
  study: Study,
  { error, overlay }: Refinement,
  axis: RefinementAxis,
  scene: Scene,
): Series[] {
  const { values } = resolve(study, scene);
  const levels = axis.levels(values);
  const refined = Object.keys(levels[0] ?? {});
  const free = [overlay, ...refined];
  // Where several sizes are refined together, a run belongs on the curve only if it has them all.
  const onCurve = (theirs: Settings): boolean =>
    refined.length === 1 || levels.some((level) => refined.every((name) => level[name] === theirs[name]));
  const held = Object.keys(study.parameters).filter(
    (name) => !free.includes(name) && study.parameters[name].group !== 'probe',
  );
  const points = (study.paper?.tables ?? [])
    .flatMap(({ basis, rows }) => (basis === 'published' ? rows : []))
    .filter((row) => row.metric === error && row.example === scene.example)
    .map((row) => ({ value: row.value, theirs: resolve(study, row).values }))
    .filter(({ theirs }) => onCurve(theirs) && held.every((name) => theirs[name] === values[name]));
  if (points.length === 0) return [];
  const x = Float64Array.from(points, ({ theirs }) => Number(theirs[axis.parameter]));
  return [{ label: 'Published', role: 'truth', draw: 'marker', x, y: Float64Array.from(points, ({ value }) => value) }];
}
