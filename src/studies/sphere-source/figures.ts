import type { FieldFigure } from '../../engine/figure';
import { snapshotOriginFigure } from '../../engine/inverse/origin-figure';
import { uniformGrid } from '../../numerics/grid';
import { resample } from '../../numerics/interpolation';
import type { Matrix } from '../../numerics/linear/matrix';

/** A function of the radius, linear between its nodes. */
interface RadialProfile {
  radii: Float64Array;
  values: Float64Array;
}

/** Pixels from the centre of the cross-section to its rim. */
const PIXELS = 60;
/** Each profile is tabulated at this many radii to a pixel, which spares the pixels a search. */
const SHADES_PER_PIXEL = 4;

function paintDisc(left: Float64Array, right: Float64Array): Float64Array {
  const image = new Float64Array((2 * PIXELS + 1) ** 2);
  for (let y = -PIXELS, at = 0; y <= PIXELS; y++) {
    for (let x = -PIXELS; x <= PIXELS; x++) {
      const shade = Math.round(SHADES_PER_PIXEL * Math.sqrt(x * x + y * y));
      image[at++] = shade < right.length ? (x < 0 ? left : right)[shade] : NaN;
    }
  }
  return image;
}

/** The colours follow the truth, since a failure at the centre would otherwise wash out the rest. */
export function crossSectionFigure(radius: number, recovered: RadialProfile, truth?: RadialProfile): FieldFigure {
  const shades = uniformGrid(0, radius, SHADES_PER_PIXEL * PIXELS);
  const [left, right] = [truth ?? recovered, recovered].map(({ radii, values }) => resample(radii, values, shades));
  const [low, high] = [Math.min(0, ...left), Math.max(0, ...left)];
  const axis = uniformGrid(-radius, radius, 2 * PIXELS);
  return {
    kind: 'field',
    id: 'cross-section',
    title: 'The ball, cut open',
    caption: truth
      ? 'The true source fills the left half and the recovered one the right.'
      : 'The recovered source on a plane through the centre.',
    x: { label: 'x', values: axis },
    y: { label: 'y', values: axis },
    z: { label: 'f', range: high > low ? [low, high] : undefined },
    values: paintDisc(left, right),
    draw: 'heatmap',
    square: true,
  };
}

export function surfaceFigure(field: Matrix, radii: Float64Array, finalTime: number): FieldFigure {
  return snapshotOriginFigure(field, {
    story: 'The solution that the true source drives. For α < 1 it can jump at t = 0.',
    x: { label: 'r', values: radii },
    times: finalTime,
    draw: 'surface',
  });
}
