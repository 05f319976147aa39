import { errorField, spaceTimePlane } from '../field-figures';
import type { CurvesFigure, FieldFigure, Series } from '../figure';
import { formatNumber } from '../format';
import type { Samples, SpaceTime } from './space-time';

/** The times of the profiles, as fractions of the probe time. */
const PROFILE_TIMES = [0, 0.5, 1];

export function curve(label: string, role: Series['role'], x: Float64Array, { re, im }: Samples): Series {
  return { label, role, x, y: re, imag: im };
}

export function solutionFigure({ x, t, solution }: SpaceTime): FieldFigure {
  const { re, im } = solution(x, t);
  return {
    ...spaceTimePlane(x, t),
    id: 'solution',
    title: 'Solution',
    caption: 'One polynomial in space and time, found all at once and without time steps.',
    z: { label: 'u' },
    values: re,
    imag: im,
    draw: 'surface',
  };
}

/** The error over the domain, or no figure without an exact solution. */
export function errorFigures({ x, t, error }: SpaceTime): FieldFigure[] {
  return error ? [errorField(spaceTimePlane(x, t), error(x, t), 'Computed minus exact, over the whole domain.')] : [];
}

export function profilesFigure({ x, solution, exact }: SpaceTime, probeT: number): CurvesFigure {
  const times = PROFILE_TIMES.map((fraction) => Float64Array.of(fraction * probeT));
  const computed = times.map((t, k): Series => ({
    ...curve(`t = ${formatNumber(t[0])}`, 'result', x, solution(x, t)),
    ...(k < times.length - 1 ? { colour: k + 2, width: 'thin' } : {}),
  }));
  const truths = exact ? times.map((t, k) => ({ ...curve('Exact', 'truth', x, exact(x, t)), unlisted: k > 0 })) : [];
  return {
    kind: 'curves',
    id: 'profiles',
    title: 'Profiles',
    caption: 'At the start, halfway and at the probe time.',
    x: { label: 'x' },
    y: { label: 'u' },
    series: [...computed, ...truths],
  };
}

export function historyFigure({ t, solution }: SpaceTime, probeX: number): CurvesFigure {
  return {
    kind: 'curves',
    id: 'history',
    title: 'At the probe',
    caption: `How the solution changes at x = ${formatNumber(probeX)}.`,
    x: { label: 't' },
    y: { label: 'u', switchable: true },
    series: [curve('Computed', 'result', t, solution(Float64Array.of(probeX), t))],
  };
}
