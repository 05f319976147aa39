import { checkedData, INVERSE_CRIME } from '../../engine/inverse/data';
import { requireSquarable } from '../../engine/inverse/magnitude';
import { checkCover } from '../../engine/inverse/measurements';
import { absoluteNoise, relativeNoise } from '../../engine/inverse/noise';
import { POSITIVE, sampleWithin } from '../../engine/sampling';
import type { Context } from '../../engine/solver';
import { midpointGrid } from '../../numerics/grid';
import { interpolateBilinear } from '../../numerics/interpolation';
import { Random } from '../../numerics/random';
import { readSurface } from '../../table/samples';
import { modelOf, type Model } from './model';
import { COLUMNS, type Values } from './parameters';
import { respond, traceValues } from './trace';

export function trueWeight({ nq }: Values, context: Context): Float64Array {
  return sampleWithin(context, 'weight', POSITIVE, { s: midpointGrid(0, 1, nq) });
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

function measured(text: string, { nodes, times }: Model, context: Context): Float64Array {
  const { x, t, values } = context.stage('measurements', [text], () => readSurface(text, COLUMNS));
  requireSquarable('the values', values, 'measurements');
  checkCover('x', x, { nodes }, context);
  checkCover('t', t, { nodes: times }, context);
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
  return checkedData(addNoise(clean, values.noise, new Random(values.seed)), observed);
}

/** The paper asks only that the a priori penalty be proportional to the noise. */
export function penaltyOf({ rule, reg, regFactor, noise }: Values, dataNorm: number): number {
  return rule === 'manual' ? reg : regFactor * noise * dataNorm;
}
