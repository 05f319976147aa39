import { formatNumber } from '../../engine/format';
import { InputError } from '../../engine/input-error';
import { INVERSE_CRIME } from '../../engine/inverse/data';
import { absoluteNoise, relativeNoise } from '../../engine/inverse/noise';
import type { Context } from '../../engine/solver';
import { midpointGrid } from '../../numerics/grid';
import { interpolateBilinear } from '../../numerics/interpolation';
import { Random } from '../../numerics/random';
import { readSurface } from '../../table/samples';
import { modelOf, type Model } from './model';
import { COLUMNS, type Values } from './parameters';
import { respond, traceValues } from './trace';

/** A table may stop short of an end by one of its own steps, up to this fraction of the range. */
const END_SLACK = 0.05;
const ROUNDING = 1e-6;

export function trueWeight({ nq }: Values, context: Context): Float64Array {
  const orders = midpointGrid(0, 1, nq);
  const weight = context.formula('weight').sample(orders);
  const q = weight.findIndex((value) => value <= 0);
  if (q < 0) return weight;
  throw new InputError(
    `weight must be positive, but is ${formatNumber(weight[q])} at s = ${formatNumber(orders[q])}`,
    'weight',
  );
}

/** The trace of the true weight, solved on a grid `refine` times finer and sampled on the working one. */
export function trueTrace(values: Values, context: Context, refine: number): Float64Array {
  const { T, nx, nt, nq, space } = values;
  const formulas = ['weight', 'initial', 'source'].map((name) => context.formula(name));
  return context.stage('true trace', [...formulas, T, nx, nt, nq, space, refine], () => {
    const weight = trueWeight(values, context);
    const model = modelOf(values, context, refine);
    return traceValues(model, respond(model, weight).trace, refine);
  });
}

function checkCover(name: string, given: Float64Array, needed: Float64Array, context: Context): void {
  const [first, last, start, end] = [given[0], given[given.length - 1], needed[0], needed[needed.length - 1]];
  const shortfall = Math.max(first - start, end - last) / (end - start);
  if (shortfall <= ROUNDING) return;
  const [has, wants] = [
    `${formatNumber(first)} to ${formatNumber(last)}`,
    `${formatNumber(start)} to ${formatNumber(end)}`,
  ];
  const ranges = `covers ${name} from ${has}, but the data are needed from ${wants}`;
  if (shortfall > Math.min(END_SLACK, 1 / (given.length - 1))) {
    throw new InputError(`measurements: the table ${ranges}`, 'measurements');
  }
  context.warn(`The table ${ranges}. Beyond it its end values are held.`);
}

function measured(text: string, { nodes, times }: Model, context: Context): Float64Array {
  const { x, t, values } = context.stage('measurements', [text], () => readSurface(text, COLUMNS));
  checkCover('x', x, nodes, context);
  checkCover('t', t, times, context);
  return new Float64Array(nodes.length * times.length).map((_, at) =>
    interpolateBilinear(x, t, values, nodes[at % nodes.length], times[Math.floor(at / nodes.length)]),
  );
}

/** The data on the top edge after each step: `measurements`, else `observed` or the forward solve, plus noise. */
export function observe(values: Values, context: Context, model: Model): Float64Array {
  const { measurements, observed, refine } = values;
  if (measurements !== '') return measured(measurements, model, context);
  if (observed === '' && refine === 1) context.warn(INVERSE_CRIME);
  const clean =
    observed === '' ? trueTrace(values, context, refine) : context.formula('observed').grid(model.nodes, model.times);
  const addNoise = values.noiseModel === 'absolute' ? absoluteNoise() : relativeNoise();
  return addNoise(clean, values.noise, new Random(values.seed));
}

/** The paper asks only that the a priori penalty be proportional to the noise. */
export function penaltyOf({ rule, reg, regFactor, noise }: Values, dataNorm: number): number {
  return rule === 'manual' ? reg : regFactor * noise * dataNorm;
}
