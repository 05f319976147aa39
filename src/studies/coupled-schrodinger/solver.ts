import { stoppedAt } from '../../engine/failure-wording';
import { formatNumber } from '../../engine/format';
import { InputError } from '../../engine/input-error';
import type { Context, Solver } from '../../engine/solver';
import { complexArray, largestComplexModulus, moduli, type ComplexArray } from '../../numerics/complex';
import { allFinite, largestModulus, scaled } from '../../numerics/vector';
import { linearElements, load, type Elements } from './elements';
import { figures } from './figures';
import { halfStep, type StepFailure } from './half-step';
import { errorMetrics, massDrift, phaseRate, waveMetrics, type ExactWaves } from './measures';
import { MOST_STEPS, type Values } from './parameters';
import { evolve, isAbsent, type Level, type WaveData } from './scheme';
import { rieszStiffness } from './stiffness';

/** In radians. Beyond it the colliding solitons end some 5% or more out of place. */
const LARGEST_TURN = 0.15;
/** Relative to the initial peak. */
const LARGEST_ON_WALL = 0.01;
/** The linear solver squares residuals far below the wave, and these must not underflow. */
const FAINTEST = 1e-130;

const FAILURES: Record<StepFailure, string> = {
  stalled: 'the linear solver stalled, because the step is too long. Take more time steps.',
  overflow: 'the intensity overflowed. Make the initial data or the sources smaller.',
};

function checkedElements({ xMin, xMax, nx }: Values): Elements {
  const elements = linearElements(xMin, xMax, nx);
  const { nodes, width } = elements;
  if (allFinite([width ** 2, width ** -2]) && nodes.every((x, j) => j === 0 || x > nodes[j - 1])) return elements;
  throw new InputError('xMax is too near xMin, or too far from it, for a grid in doubles', 'xMax');
}

function initialWave(name: string, { interior }: Elements, context: Context): ComplexArray {
  const wave = context.complexFormula(name).sample(interior);
  const peak = largestComplexModulus(wave);
  if (peak === 0 || peak > FAINTEST) return wave;
  context.warn(`An initial wave is below ${formatNumber(FAINTEST)} throughout the box, and is taken as zero.`);
  return complexArray(interior.length);
}

function waveData(suffix: '' | 'V', elements: Elements, context: Context): WaveData {
  const initial = initialWave(`initial${suffix}`, elements, context);
  const source = context.complexFormula(`source${suffix}`);
  const { re, im } = source.at(0, 0);
  if (re === 0 && im === 0 && !source.uses('x') && !source.uses('t')) return { initial };
  return { initial, load: (t) => load(elements, source.sample(elements.rule.nodes, t)) };
}

function exactWaves(values: Values, context: Context): ExactWaves | undefined {
  if (values.exact !== '') {
    return [context.complexFormula('exact'), values.exactV === '' ? undefined : context.complexFormula('exactV')];
  }
  if (values.exactV !== '') context.warn('The errors need the exact u as well as the exact v.');
  return undefined;
}

function warnOfLongSteps({ T, nt }: Values, rate: number, context: Context): void {
  const turn = (rate * T) / nt;
  if (turn <= LARGEST_TURN) return;
  const needed = Math.ceil((rate * T) / LARGEST_TURN);
  const advice = needed > MOST_STEPS ? 'Lower the final time.' : `Take at least ${formatNumber(needed)} steps.`;
  context.warn(
    `The time step is too long for an accurate picture: the phase turns by ${formatNumber(turn, 2)} radians in each, and the mass cannot show it. ${advice}`,
  );
}

function warnOfWalls({ xMin, xMax }: Values, levels: readonly Level[], exact: ExactWaves, context: Context): void {
  const peak = Math.max(...[0, levels.length - 1].flatMap((n) => levels[n].waves.map(moduli).map(largestModulus)));
  const times = Float64Array.from(levels, ({ t }) => t);
  const onWalls = exact.flatMap((wave) => (wave ? [xMin, xMax].map((x) => moduli(wave.over(x, times))) : []));
  if (onWalls.some((heights) => largestModulus(heights) > LARGEST_ON_WALL * peak)) {
    context.warn(
      'The exact solution does not vanish on the walls, so the errors compare two different problems. Widen the box.',
    );
  }
}

export const solve: Solver<Values> = (values, context) => {
  const { beta, kappa, lambda, rho, xMin, xMax, T, nx, nt } = values;
  const elements = checkedElements(values);
  const stiffness = scaled(rieszStiffness(beta, nx - 1), elements.width ** (1 - beta));
  const data = [waveData('', elements, context), waveData('V', elements, context)];
  const exact = exactWaves(values, context);
  const formulas = ['initial', 'initialV', 'source', 'sourceV'].map(context.complexFormula);
  const evolution = context.stage('evolution', [beta, kappa, lambda, rho, xMin, xMax, T, nx, nt, ...formulas], () =>
    evolve(values, elements, halfStep(values, elements, stiffness), data, context.progress),
  );
  const { levels, masses, failure } = evolution;
  const last = levels[levels.length - 1];
  const draw = (): ReturnType<typeof figures> => figures({ elements, evolution, exact, isPair: !isAbsent(data[1]) });
  if (failure) {
    context.warn(stoppedAt({ t: last.t }, FAILURES[failure]));
    return { metrics: {}, figures: draw };
  }

  const rates = data.map(({ initial }) => phaseRate(values, elements, stiffness, initial));
  warnOfLongSteps(values, Math.max(...rates), context);
  if (exact) warnOfWalls(values, levels, exact, context);
  return {
    metrics: {
      ...waveMetrics(values, elements, last),
      ...(exact && errorMetrics(elements, last, exact)),
      massDrift: Math.max(...masses.map((track) => largestModulus(massDrift(track) ?? []))),
    },
    figures: draw,
  };
};
