import type { FieldFigure, Figure } from '../../engine/figure';
import type { SpaceTime } from '../../engine/spectral/space-time';
import { errorFigures, historyFigure, profilesFigure, solutionFigure } from '../../engine/spectral/space-time-figures';
import { largestModulus } from '../../numerics/vector';
import type { Values } from './parameters';

function coefficientsFigure(coefficients: Float64Array, degree: number): FieldFigure {
  const indices = Float64Array.from({ length: degree + 1 }, (_, k) => k);
  // Symmetry makes some coefficients exactly zero, which would leave holes on the logarithmic scale.
  const floor = Number.EPSILON * (largestModulus(coefficients) || 1);
  return {
    kind: 'field',
    id: 'coefficients',
    title: 'Coefficients',
    caption: 'A resolved solution has coefficients that fade towards the top and the right.',
    x: { label: 'Degree in space, i', values: indices },
    y: { label: 'Degree in time, j', values: indices },
    z: { label: '|c_{ij}|', scale: 'log' },
    values: coefficients.map((coefficient) => Math.max(floor, Math.abs(coefficient))),
    draw: 'heatmap',
  };
}

export function figures(
  result: SpaceTime,
  coefficients: Float64Array,
  { degree, probeX, probeT }: Pick<Values, 'degree' | 'probeX' | 'probeT'>,
): Figure[] {
  return [
    solutionFigure(result),
    profilesFigure(result, probeT),
    ...(result.exact ? errorFigures(result) : [historyFigure(result, probeX)]),
    coefficientsFigure(coefficients, degree),
  ];
}
