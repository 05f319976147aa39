import type { CurvesFigure } from '../figure';
import type { Profile } from './profiles';

/** One of several reconstructions of the same unknown. */
export interface Variant {
  label: string;
  y: Float64Array;
}

/** Several reconstructions against the truth, such as those at three noise levels. */
export function comparisonFigure(
  { axes, nodes: x, truth }: Profile,
  heading: Pick<CurvesFigure, 'id' | 'title' | 'caption' | 'frames'>,
  variants: readonly Variant[],
): CurvesFigure {
  return {
    kind: 'curves',
    ...heading,
    x: { label: axes[0] },
    y: { label: axes[1] },
    series: [
      ...variants.map((variant, colour) => ({ ...variant, role: 'result', width: 'thin', colour, x }) as const),
      ...(truth ? [{ label: 'Truth', role: 'truth', x, y: truth } as const] : []),
    ],
  };
}
