import type { LinearProblem } from '../../engine/inverse/inversion';
import type { Iterate } from '../../engine/inverse/iteration-figures';
import type { RealFormula } from '../../formula/formula';
import { sineCoefficients, sineSynthesis } from '../../numerics/transforms/sine-cosine';
import { allFinite, difference } from '../../numerics/vector';
import { observationOf } from '../../regularisation/basis';
import { regularise, type Request } from '../../regularisation/regularise';
import type { Choice } from '../../regularisation/rules';
import { solveMild, type Kernels, type MildSolution } from './mild-solution';

type Sweep = Iterate & Choice;

export interface Recovery extends MildSolution {
  iterates: Sweep[];
  /** The last sweep, if they settled. */
  result?: Sweep;
}

/** In every sweep the method and its rule see a linear problem, whose data are g − V(T). */
export function recover(
  { system, right, data, apriori }: LinearProblem,
  { kernels, source }: { kernels: Kernels; source: RealFormula },
  request: Request,
  progress?: (fraction: number) => void,
): Recovery {
  const sweeps: Sweep[] = [];
  const initialFor = (driven: Float64Array): Float64Array => {
    if (!allFinite(driven)) return driven;
    const observation = observationOf(right, difference(data.noisy, sineSynthesis(driven)), data.delta);
    const { coefficients, ...choice } = regularise(system, observation, { ...request, apriori });
    const profile = right.synthesise(coefficients);
    sweeps.push({ ...choice, profile });
    return sineCoefficients(profile);
  };
  const solution = solveMild(kernels, source, initialFor, progress);
  const iterates = sweeps.map((sweep, k) => ({ ...sweep, change: solution.changes[k] }));
  return { ...solution, iterates, result: solution.outcome.converged ? iterates.at(-1) : undefined };
}
