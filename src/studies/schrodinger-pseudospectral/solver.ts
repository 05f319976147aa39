import { notConverged } from '../../engine/failure-wording';
import { formatNumber } from '../../engine/format';
import { InputError } from '../../engine/input-error';
import type { Solution, Solver } from '../../engine/solver';
import { largestModulus } from '../../numerics/vector';
import { nodalData } from './data';
import { figures } from './figures';
import { growthRates, modeRates } from './modes';
import { collocationAxes } from './operators';
import type { Values } from './parameters';
import { collocate } from './scheme';
import { levelNorms, nodalErrors, sampleWave, type Wave } from './wave';

/** Newton's method aims lower, but often stalls on rounding; only a residual above this is a failure. */
const ACCEPTED_RESIDUAL = 1e-8;
/** A side narrower than this, relative to its distance from 0, cannot hold distinct nodes with digits to spare. */
const NARROWEST_SIDE = 1e-10;

function requireRoom(values: Values): void {
  for (const axis of ['x', 'y'] as const) {
    const [start, end] = [values[`${axis}Min`], values[`${axis}Max`]];
    if (end - start > NARROWEST_SIDE * Math.abs(start)) continue;
    throw new InputError(`${axis}Max is too close to ${axis}Min to compute with`, `${axis}Max`);
  }
}

function finalState(wave: Wave, { probeX, probeY, T, degreeT }: Values): Solution['metrics'] {
  const { re, im } = sampleWave(wave, Float64Array.of(probeX), Float64Array.of(probeY), Float64Array.of(T));
  return { probeRe: re[0], probeIm: im[0], mass: levelNorms(wave.axes, wave.nodal)[degreeT] };
}

export const solve: Solver<Values> = (values, context) => {
  requireRoom(values);
  const axes = collocationAxes(values, context);
  const { nodal, residual, outcome } = collocate(axes, nodalData(axes, context), values.lambda, context.progress);
  const wave = { axes, nodal };
  const exact = values.exact === '' ? undefined : context.complexFormula('exact');
  const rates = modeRates(axes);
  const growthRate = largestModulus(growthRates(rates, values.alpha));

  const isSolved = residual <= ACCEPTED_RESIDUAL;
  if (!isSolved) {
    const advice = 'Lower T, |λ| or the size of the data, or change the degrees.';
    context.warn(notConverged('Newton’s method', outcome, 'last', advice));
  }
  if (growthRate > 0) {
    const remedy = values.operator === 'caputo' ? 'Use the Riesz derivative, raise β or lower α.' : 'Lower α.';
    context.warn(
      `Some modes grow exponentially, at rates up to ${formatNumber(growthRate)}, and amplify every error. ${remedy}`,
    );
  }

  const measures = isSolved ? { ...finalState(wave, values), ...(exact && nodalErrors(wave, exact)) } : {};
  return { metrics: { ...measures, residual, growthRate }, figures: () => figures(values, wave, rates, exact) };
};
