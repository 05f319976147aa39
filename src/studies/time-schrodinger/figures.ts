import { errorField, spacePlane } from '../../engine/field-figures';
import type { FieldFigure, Figure, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import type { ComplexFormula } from '../../formula/formula';
import { complexArray, type ComplexArray } from '../../numerics/complex';
import { keptSteps } from '../../numerics/kept-steps';
import { dot } from '../../numerics/vector';
import type { Values } from './parameters';
import { allCoefficients, type Evolution } from './scheme';
import { onParts, type Space, type Transform } from './space';

const MOST_FRAME_STEPS = 25;

interface Picture {
  space: Space;
  evolution: Evolution;
  exact?: ComplexFormula;
  /** The grid of the fields, and the expansion on it. */
  x: Float64Array;
  y: Float64Array;
  view: Transform;
  error?: ComplexArray;
}

function box({ x, y }: Picture): Pick<FieldFigure, 'kind' | 'x' | 'y' | 'square'> {
  return { ...spacePlane(x, y), square: true };
}

function wave(picture: Picture): Figure {
  const { space, evolution, view, x, y } = picture;
  const shown = Array.from(keptSteps(evolution.levels.length - 1, MOST_FRAME_STEPS), (n) => evolution.levels[n]);
  const film = complexArray(shown.length * x.length * y.length);
  shown.forEach(({ state }, frame) => {
    const { re, im } = onParts(view, allCoefficients(space, evolution.active, state));
    film.re.set(re, frame * re.length);
    film.im.set(im, frame * im.length);
  });
  return {
    ...box(picture),
    id: 'wave',
    title: 'The wave',
    caption: 'Play the wave in time, and compare its modulus with its real and imaginary parts.',
    z: { label: 'u' },
    values: film.re,
    imag: film.im,
    draw: 'heatmap',
    frames: { label: 't', values: Float64Array.from(shown, ({ t }) => t) },
  };
}

function massFigure({ times, masses }: Evolution): Figure {
  return {
    kind: 'curves',
    id: 'mass',
    title: 'Mass',
    caption: 'Below order 1 the L² norm is not conserved: without a source it never exceeds its first value.',
    x: { label: 't' },
    y: { label: '‖u‖' },
    series: [{ label: 'Computed', role: 'result', x: times, y: masses }],
    guides: masses[0] > 0 && Number.isFinite(masses[0]) ? [{ axis: 'y', at: masses[0], label: 'initial' }] : [],
  };
}

function probeFigure({ probeX, probeY }: Values, { space, evolution: { active, levels }, exact }: Picture): Figure {
  const modes = space.modesAt(probeX, probeY);
  const weights = Float64Array.from(active, (k) => modes[k]);
  const x = Float64Array.from(levels, ({ t }) => t);
  const part = (name: 're' | 'im'): Float64Array => Float64Array.from(levels, ({ state }) => dot(weights, state[name]));
  const truth = exact?.over(probeX, probeY, x);
  const truths: Series[] = truth
    ? [truth.re, truth.im].map((y, k) => ({ label: 'Exact', role: 'truth', x, y, unlisted: k > 0 }))
    : [];
  return {
    kind: 'curves',
    id: 'probe',
    title: 'At the probe',
    caption: `The two parts of the wave at x = ${formatNumber(probeX)}, y = ${formatNumber(probeY)} as time passes.`,
    x: { label: 't' },
    y: { label: 'u' },
    series: [
      { label: 'Re u', role: 'result', colour: 0, x, y: part('re') },
      { label: 'Im u', role: 'result', colour: 1, x, y: part('im') },
      ...truths,
    ],
  };
}

function errorFigure(picture: Picture, error: ComplexArray): Figure {
  const caption =
    'An error that copies the pattern of the wave comes from the time steps, and any other from the basis.';
  return { ...errorField(box(picture), error, caption), title: 'Error at the final time' };
}

export function figures(values: Values, picture: Picture): Figure[] {
  const { evolution, error } = picture;
  return [
    wave(picture),
    massFigure(evolution),
    probeFigure(values, picture),
    ...(error ? [errorFigure(picture, error)] : []),
  ];
}
