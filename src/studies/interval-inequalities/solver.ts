import { InputError } from '../../engine/input-error';
import type { Solver } from '../../engine/solver';
import { uniformGrid } from '../../numerics/grid';
import { allFinite, dot } from '../../numerics/vector';
import { figures, whereViolated } from './figures';
import { bends, checkHypotheses } from './hypotheses';
import { fold, meanPoints, meanWeights } from './mean';
import type { Values } from './parameters';
import { sampleFunctions } from './samples';
import { statementByOrder, upperSign } from './statements';

const CHECK_INTERVALS = 400;

export const solve: Solver<Values> = (values, context) => {
  const { alpha, xMin, xMax } = values;
  const onGrid = sampleFunctions(values, uniformGrid(xMin, xMax, CHECK_INTERVALS), context);
  const onRule = sampleFunctions(values, meanPoints(xMin, xMax), context);
  if (onRule.weight && !(dot(meanWeights(alpha, xMax - xMin), fold(onRule.weight)) > 0)) {
    throw new InputError('fejerWeight must have a positive mean, since the statement divides by it', 'fejerWeight');
  }
  const verdictAt = statementByOrder(values, onGrid, onRule);
  const verdict = verdictAt(alpha);
  const { bands, margin, holds, coefB } = verdict;
  if (!allFinite(bands.flatMap(({ lo, hi }) => [lo, hi]))) {
    throw new InputError('fLo and fHi are too large: the bands overflow', 'fHi');
  }

  const checks = checkHypotheses(onGrid, upperSign(values));
  const failed = checks.filter(({ violations }) => violations.length > 0);
  for (const check of failed)
    context.warn(`The hypothesis that ${check.claim} fails ${whereViolated(check, onGrid.x)}.`);

  const curvature = (end: Float64Array, sign: number): number =>
    Math.min(...bends(end, sign)) / ((xMax - xMin) / CHECK_INTERVALS) ** 2;
  const [left, right] = [bands[0], bands[bands.length - 1]];
  const mid = bands.length > 2 ? bands[1] : undefined;
  return {
    metrics: {
      holds: Number(holds),
      hypotheses: Number(failed.length === 0),
      margin,
      leftLo: left.lo,
      leftHi: left.hi,
      midLo: mid?.lo,
      midHi: mid?.hi,
      rightLo: right.lo,
      rightHi: right.hi,
      curvatureLo: curvature(onGrid.f.lo, 1),
      curvatureHi: curvature(onGrid.f.hi, upperSign(values)),
      coefB,
    },
    figures: () => figures(values, { samples: onGrid, checks, verdict, verdictAt }),
  };
};
