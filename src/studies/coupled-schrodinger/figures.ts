import { spaceTimePlane } from '../../engine/field-figures';
import type { FieldFigure, Figure, Series } from '../../engine/figure';
import type { ComplexFormula } from '../../formula/formula';
import { complexArray, type ComplexArray } from '../../numerics/complex';
import { keptSteps } from '../../numerics/kept-steps';
import type { Elements } from './elements';
import { massDrift, type ExactWaves } from './measures';
import type { Evolution, Level } from './scheme';

const MOST_INTERVALS = 400;
const NAMES = ['u', 'v'];

interface Picture {
  elements: Elements;
  evolution: Evolution;
  exact?: ExactWaves;
  /** Whether there is a v to show. */
  isPair: boolean;
}

/** The waves on the nodes and levels that are shown, indexed [t][x]. */
interface Film {
  x: Float64Array;
  t: Float64Array;
  waves: ComplexArray[];
}

function filmOf({ nodes }: Elements, levels: readonly Level[], count: number): Film {
  const shown = [...keptSteps(nodes.length - 1, MOST_INTERVALS)];
  const waves = NAMES.slice(0, count).map((_, k) => {
    const film = complexArray(levels.length * shown.length);
    levels.forEach(({ waves: all }, n) => {
      for (let j = 1; j < shown.length - 1; j++) {
        film.re[n * shown.length + j] = all[k].re[shown[j] - 1];
        film.im[n * shown.length + j] = all[k].im[shown[j] - 1];
      }
    });
    return film;
  });
  return { x: Float64Array.from(shown, (j) => nodes[j]), t: Float64Array.from(levels, ({ t }) => t), waves };
}

function plane({ x, t }: Film): Pick<FieldFigure, 'kind' | 'x' | 'y' | 'draw'> {
  return { ...spaceTimePlane(x, t), draw: 'heatmap' };
}

function waveField(film: Film, k: number): Figure {
  return {
    ...plane(film),
    id: NAMES[k],
    title: `The wave ${NAMES[k]}`,
    caption: 'A soliton leaves a ridge of constant height in the modulus, and the more it leans the faster it travels.',
    z: { label: NAMES[k] },
    values: film.waves[k].re,
    imag: film.waves[k].im,
  };
}

function pairField(film: Film): Figure {
  const [u, v] = film.waves;
  const values = new Float64Array(u.re.length);
  for (let j = 0; j < values.length; j++)
    values[j] = Math.sqrt(u.re[j] ** 2 + u.im[j] ** 2 + v.re[j] ** 2 + v.im[j] ** 2);
  return {
    ...plane(film),
    id: 'both',
    title: 'Both waves',
    caption: 'The joint modulus of u and v over space and time, in which a collision is a crossing of ridges.',
    z: { label: '√(|u|² + |v|²)' },
    values,
  };
}

function exactFilm({ x, t }: Film, exact: ComplexFormula): ComplexArray {
  const film = complexArray(x.length * t.length);
  t.forEach((time, n) => {
    const { re, im } = exact.over(x, time);
    film.re.set(re, n * x.length);
    film.im.set(im, n * x.length);
  });
  return film;
}

function profiles(film: Film, exact: ExactWaves = []): Figure {
  const { x, t, waves } = film;
  const computed = waves.map(({ re, im }, k): Series => ({
    label: NAMES[k],
    role: 'result',
    colour: k,
    x,
    y: re,
    imag: im,
  }));
  const truths = exact.flatMap((formula, k): Series[] => {
    if (!formula) return [];
    const { re, im } = exactFilm(film, formula);
    return [{ label: 'Exact', role: 'truth', x, y: re, imag: im, unlisted: k > 0 }];
  });
  return {
    kind: 'curves',
    id: 'profiles',
    title: 'Profiles',
    caption: 'The shape at one time: the modulus is the envelope, and the two parts show the carrier wave.',
    x: { label: 'x' },
    y: { label: waves.length > 1 ? 'u, v' : 'u' },
    series: [...computed, ...truths],
    frames: { label: 't', values: t },
  };
}

/** The drift of the mass; or the mass itself, if a wave starts from nothing. */
function massFigure({ times, masses }: Evolution, count: number): Figure {
  const tracks = masses.slice(0, count);
  const drifts = tracks.flatMap((track) => massDrift(track) ?? []);
  const isRelative = drifts.length === count;
  return {
    kind: 'curves',
    id: 'mass',
    title: isRelative ? 'Drift of the mass' : 'Mass',
    caption: 'Without sources the scheme keeps each L² norm to rounding, however long the step.',
    x: { label: 't' },
    y: { label: isRelative ? 'Q(t)/Q(0) − 1' : 'Q' },
    series: (isRelative ? drifts : tracks).map((y, k) => ({ label: NAMES[k], role: 'result', colour: k, x: times, y })),
  };
}

export function figures({ elements, evolution, exact, isPair }: Picture): Figure[] {
  const count = isPair ? 2 : 1;
  const film = filmOf(elements, evolution.levels, count);
  const curves = [profiles(film, exact), massFigure(evolution, count)];
  return isPair
    ? [pairField(film), ...curves, waveField(film, 0), waveField(film, 1)]
    : [waveField(film, 0), ...curves];
}
