import type { Figure } from '../../engine/figure';
import type { LinearProblem } from '../../engine/inverse/inversion';
import { regAxis } from '../../engine/inverse/marks';
import { errorMetrics } from '../../engine/inverse/profiles';
import { rulesOf } from '../../engine/inverse/rule-parameters';
import { scanParameter } from '../../engine/inverse/scan';
import type { Trial } from '../../engine/inverse/scan-figures';
import { inputsExcept } from '../../engine/inverse/stage-inputs';
import type { Current } from '../../engine/parameter';
import type { Context } from '../../engine/solver';
import { logarithmicGrid } from '../../numerics/grid';
import { weightedNorm } from '../../numerics/vector';
import { isCount } from '../../regularisation/names';
import { menu, type Values } from './parameters';
import type { Recovery } from './recovery';

const INTERVALS = 18;
const LEAST_WEIGHT = 1e-6;
const MOST_STEPS = 1e6;

function scanned({ method, nx }: Values): ArrayLike<number> {
  if (!isCount(method)) return logarithmicGrid(LEAST_WEIGHT, 1, INTERVALS);
  return [...new Set(logarithmicGrid(1, method === 'truncation' ? nx - 1 : MOST_STEPS, INTERVALS).map(Math.round))];
}

export function survey(
  values: Current<Values>,
  context: Context,
  { unknown, right, data }: LinearProblem,
  current: Recovery,
  recoverWith: (changes: Partial<Values>) => Recovery,
): Iterable<Figure[]> {
  const trialOf = ({ result }: Recovery): Trial | undefined =>
    result && {
      reg: result.reg,
      residual: result.residual,
      size: weightedNorm(result.profile, right.weights),
      error: errorMetrics(result.profile, unknown.truth, right.weights).errorRel,
    };
  const offered = rulesOf(menu).filter(({ when }) => when?.(values));
  return scanParameter(context, {
    axis: regAxis(values.method),
    sizeLabel: 'Norm of the solution',
    hasTruth: unknown.truth !== undefined,
    rule: values.rule,
    current: trialOf(current),
    target: { at: values.tau * data.delta, label: 'τδ' },
    regs: scanned(values),
    rules: (['apriori', 'discrepancy'] as const).filter((rule) => offered.some(({ id }) => id === rule)),
    trial: (settings) => trialOf(recoverWith(settings)),
    inputs: inputsExcept(values, context, ['initial', 'source', 'observed'], ['rule', 'reg', 'probeX']),
  });
}
