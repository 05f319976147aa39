import { logarithmicGrid } from '../../numerics/grid';
import { logLogSlope, median, quantiles } from '../../numerics/statistics';
import { normOf, type Expansion } from '../../regularisation/singular-system';
import type { CurvesFigure, Figure, Series } from '../figure';
import { drawNoise } from './data';
import { dataFrom, type Contender, type Inversion } from './inversion';
import { shortName } from './marks';

const CONTEST_DRAWS = 200;
const DRAWS_PER_STEP = 10;
const RATE_LEVELS = logarithmicGrid(1e-1, 1e-5, 8);
const RATE_DRAWS = 9;

function contestFigure(rules: readonly Contender[], ratios: readonly number[][], draws: number): CurvesFigure {
  const series = rules.flatMap(({ label, colour }, row): Series[] => {
    const [low, lower, middle, upper, high] = quantiles(Float64Array.from(ratios[row]), [0.05, 0.25, 0.5, 0.75, 0.95]);
    const part = (name: string, ...x: number[]): Series => ({
      label: `${label}: ${name}`,
      role: 'reference',
      colour,
      dash: 'solid',
      unlisted: true,
      x: Float64Array.from(x),
      y: new Float64Array(x.length).fill(-row),
    });
    return [
      { ...part('5–95%', low, high), width: 'thin' },
      { ...part('25–75%', lower, upper), width: 'thick' },
      { ...part('median', middle), draw: 'marker' },
    ];
  });
  return {
    kind: 'curves',
    id: 'contest',
    title: 'Rule contest',
    caption: `Each rule’s error over the least possible, in ${draws} draws of the noise: median, middle half and 5–95%.`,
    x: { label: 'Error over the best error', scale: 'log' },
    y: {
      label: 'Rule',
      range: [0.5 - rules.length, 0.5],
      ticks: rules.map((rule, row) => ({ value: -row, label: shortName(rule) })),
    },
    series,
    guides: [{ axis: 'x', at: 1, label: 'Best' }],
  };
}

function* contest({ problem, contenders, pathFor, choose }: Inversion): Generator<CurvesFigure, void> {
  const rules = contenders.filter(({ id }) => id !== 'best');
  const ratios = rules.map((): number[] => []);
  for (let seed = 1; seed <= CONTEST_DRAWS; seed++) {
    const path = pathFor(problem.data.redraw(seed));
    const errorOf = (rule: string): number => path.error(choose(path, rule).reg);
    const least = errorOf('best');
    if (least > 0) rules.forEach(({ id }, row) => ratios[row].push(errorOf(id) / least));
    if (seed % DRAWS_PER_STEP === 0) yield contestFigure(rules, ratios, seed);
  }
}

function rateFigure(rules: readonly Contender[], deltas: number[], errors: number[][], rate?: number): CurvesFigure {
  const x = Float64Array.from(deltas);
  const series = rules.map((rule, row): Series => {
    const y = Float64Array.from(errors[row]);
    const slope = logLogSlope(x, y);
    const label = shortName(rule) + (Number.isFinite(slope) ? `: slope ${slope.toFixed(2)}` : '');
    return { label, role: 'reference', colour: rule.colour, dash: 'solid', draw: 'both', x, y };
  });
  if (rate !== undefined) {
    const y = x.map((delta) => errors[0][0] * (delta / x[0]) ** rate);
    series.push({ label: `Proven: slope ${rate.toFixed(2)}`, role: 'guide', x, y });
  }
  return {
    kind: 'curves',
    id: 'rate',
    title: 'Rate of convergence',
    caption: `The median error of ${RATE_DRAWS} draws as the noise falls, on data from the inversion’s own model, so that noise is their only error.`,
    x: { label: 'Noise norm δ', scale: 'log' },
    y: { label: 'Relative error', scale: 'log' },
    series,
  };
}

/** Follows the current rule, or the discrepancy principle if that is no rule to follow, beside the best choice. */
function* rate(inversion: Inversion, truth: Expansion, size: number): Generator<CurvesFigure, void> {
  const { problem, settings, contenders, pathFor, choose } = inversion;
  const followed = settings.rule === 'manual' || settings.rule === 'best' ? 'discrepancy' : settings.rule;
  const rules = [followed, 'best'].flatMap((rule) => contenders.filter(({ id }) => id === rule));
  const { multipliers } = problem.system.later ?? problem.system;
  const clean = dataFrom(
    problem,
    truth.coefficients.map((value, n) => value * multipliers[n]),
  );
  const deltas: number[] = [];
  const errors = rules.map((): number[] => []);
  for (const level of RATE_LEVELS) {
    const draws = Array.from({ length: RATE_DRAWS }, (_, k) => drawNoise(problem.data.source, clean, level, k + 1));
    const paths = draws.map(pathFor);
    deltas.push(median(Float64Array.from(draws, ({ delta }) => delta)));
    rules.forEach(({ id }, row) =>
      errors[row].push(median(Float64Array.from(paths, (path) => path.error(choose(path, id).reg))) / size),
    );
    yield rateFigure(rules, deltas, errors, problem.rate);
  }
}

/** The rule contest and the rate plot, as they fill in. Both need the truth, and the contest needs simulated noise. */
export function* survey(inversion: Inversion): Generator<Figure[], void> {
  const { truth } = inversion.path;
  const size = truth ? normOf(truth) : 0;
  if (!truth || size === 0 || !inversion.contenders.some(({ id }) => id === 'best')) return;
  const { clean, noisy } = inversion.problem.data;
  let finished: Figure[] = [];
  if (clean?.some((value, i) => value !== noisy[i])) {
    for (const figure of contest(inversion)) yield (finished = [figure]);
  }
  for (const figure of rate(inversion, truth, size)) yield [...finished, figure];
}
