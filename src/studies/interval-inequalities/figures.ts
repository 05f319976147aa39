import type { Figure, Series, TableRow } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { everyNth } from '../../numerics/vector';
import { bandFigure } from './band-figure';
import type { Check } from './hypotheses';
import type { Ribbon } from './interval';
import { HALF_RULE, meanWeights } from './mean';
import type { Values } from './parameters';
import type { Samples } from './samples';
import type { Verdict } from './statements';

const DENSITY_STRIDE = 4;
const RIBBON_COLOURS = { F: 0, G: 2 };

interface Picture {
  samples: Samples;
  checks: readonly Check[];
  verdict: Verdict;
  verdictAt(alpha: number): Verdict;
}

export function whereViolated({ violations }: Check, x: Float64Array): string {
  const [first, last] = [violations[0], violations[violations.length - 1]];
  if (first === last) return `at x = ${formatNumber(x[first])}`;
  const extent = violations.length > last - first ? 'from' : 'in places from';
  return `${extent} x = ${formatNumber(x[first])} to ${formatNumber(x[last])}`;
}

function ribbonSeries(label: 'F' | 'G', x: Float64Array, { lo, hi }: Ribbon): Series[] {
  const style = { label, role: 'result', colour: RIBBON_COLOURS[label], x } as const;
  const ends = (values: Float64Array): Float64Array => Float64Array.of(values[0], values[values.length - 1]);
  return [
    { ...style, y: hi, lower: lo },
    ...[lo, hi].flatMap((y): Series[] => [
      { ...style, y, unlisted: true },
      { label: 'Chords', role: 'guide', dash: 'dash', x: ends(x), y: ends(y), unlisted: label === 'G' || y === hi },
    ]),
  ];
}

/** The places where hypotheses on the given functions fail, as one series or none. */
function violationSeries({ checks, samples }: Picture, subjects: readonly Check['subject'][]): Series[] {
  const points = checks
    .filter(({ subject }) => subjects.includes(subject))
    .flatMap(({ violations, curve }) => violations.map((i) => ({ x: samples.x[i], y: curve[i] })));
  if (points.length === 0) return [];
  const [x, y] = [Float64Array.from(points, (point) => point.x), Float64Array.from(points, (point) => point.y)];
  return [{ label: 'Hypothesis fails', role: 'error', draw: 'points', x, y }];
}

function ribbons(picture: Picture): Figure {
  const { x, f, g } = picture.samples;
  return {
    kind: 'curves',
    id: 'functions',
    title: g ? 'The functions F and G' : 'The function F',
    caption: 'A convex end stays below its chord, and a concave end above it.',
    x: { label: 'x' },
    y: { label: 'Value' },
    series: [
      ...ribbonSeries('F', x, f),
      ...(g ? ribbonSeries('G', x, g) : []),
      ...violationSeries(picture, ['F', 'G']),
    ],
  };
}

function density({ alpha, xMin, xMax }: Values): Figure {
  const length = xMax - xMin;
  const halfDensity = meanWeights(alpha, length).map((k, i) => k / (2 * length * HALF_RULE.weights[i]));
  const [s, half] = [HALF_RULE.nodes, halfDensity].map((values) => everyNth(values, DENSITY_STRIDE));
  const x = Float64Array.of(...s.map((t) => xMin + length * t), ...s.map((t) => xMax - length * t).reverse());
  const y = Float64Array.of(...half, ...half.slice().reverse());
  return {
    kind: 'curves',
    id: 'density',
    title: 'Density of the mean',
    caption: 'It is flat at α = 1, and gathers at the two ends as α falls.',
    x: { label: 'x' },
    y: { label: 'Density' },
    series: [
      { label: 'Area 1', role: 'result', x, y, lower: new Float64Array(x.length), unlisted: true },
      { label: 'Density', role: 'result', x, y },
    ],
  };
}

function weightFigure(picture: Picture, weight: Float64Array): Figure {
  return {
    kind: 'curves',
    id: 'weight',
    title: 'Fejér’s weight',
    caption: 'It multiplies the density, and should be symmetric about the midpoint and not negative.',
    x: { label: 'x' },
    y: { label: 'w' },
    series: [{ label: 'Weight', role: 'result', x: picture.samples.x, y: weight }, ...violationSeries(picture, ['w'])],
  };
}

function verdicts({ checks, samples, verdict: { holds, margin } }: Picture): Figure {
  const rows = checks.map((check): TableRow => {
    const claim = check.claim[0].toUpperCase() + check.claim.slice(1);
    return check.violations.length === 0
      ? { cells: [claim, 'No violation found'], tone: 'good' }
      : { cells: [claim, `Fails ${whereViolated(check, samples.x)}`], tone: 'bad' };
  });
  const outcome = holds ? 'Holds' : `Fails by ${formatNumber(-margin)}`;
  return {
    kind: 'table',
    id: 'verdicts',
    title: 'Hypotheses and inequality',
    caption: 'The two are judged apart: the inequality may hold although a hypothesis fails.',
    columns: ['Claim', 'Verdict'],
    rows: [...rows, { cells: ['The inequality at this order', outcome], tone: holds ? 'good' : 'bad' }],
  };
}

export function figures(values: Values, picture: Picture): Figure[] {
  const { weight } = picture.samples;
  return [
    bandFigure(values, picture.verdictAt),
    ribbons(picture),
    density(values),
    ...(weight ? [weightFigure(picture, weight)] : []),
    verdicts(picture),
  ];
}
