/**
 * The L1 scheme (I + i a H) Cⁿ⁺¹ = Cⁿ − Σ b_j (Cⁿ⁺¹⁻ʲ − Cⁿ⁻ʲ) − r (1 − α)(n + 1)^(−α) C⁰ + a Πf(t_(n+1)), with
 * a = dt^α Γ(2 − α), and r = 1 for the Riemann-Liouville derivative. Its vectors are [re…, im…] over the active modes.
 */
import { complexArray, type ComplexArray } from '../../numerics/complex';
import { l1History } from '../../numerics/fractional/l1-history';
import { timeGrid } from '../../numerics/grid';
import { keptSteps } from '../../numerics/kept-steps';
import { complexHalves } from '../../numerics/linear/complex-matrix';
import { gamma } from '../../numerics/special/gamma';
import { addScaled, norm } from '../../numerics/vector';
import type { Forcing } from './forcing';
import { diagonalStep, iterativeStep } from './implicit-step';
import { hasInitialTerm, type Values } from './parameters';
import type { Space } from './space';

const MOST_KEPT_STEPS = 200;

export interface Problem {
  space: Space;
  initial: ComplexArray;
  /** sV: a constant, or its values on the quadrature grid. */
  potential: number | Float64Array;
  forcing?: Forcing;
}

export interface Evolution {
  /** The modes that can be other than zero. */
  active: readonly number[];
  /** A few levels, from the first to the last one reached. */
  levels: { t: number; state: ComplexArray }[];
  /** Every time reached, and the L² norm at each. */
  times: Float64Array;
  masses: Float64Array;
  failure?: 'stalled' | 'overflow';
}

/** With a constant potential the modes do not mix, so only those in the data ever move. */
function activeModes({ space, initial, potential, forcing }: Problem): number[] {
  const all = [...space.eigenvalues.keys()];
  if (typeof potential !== 'number' || (forcing && !forcing.shape)) return all;
  const data = forcing?.shape ? [initial, forcing.shape] : [initial];
  return all.filter((k) => data.some(({ re, im }) => re[k] !== 0 || im[k] !== 0));
}

function stacked({ re, im }: ComplexArray, active: readonly number[]): Float64Array {
  return Float64Array.from([...active.map((k) => re[k]), ...active.map((k) => im[k])]);
}

/** The coefficients of all the modes, from those of the active ones. */
export function allCoefficients(space: Space, active: readonly number[], state: ComplexArray): ComplexArray {
  const all = complexArray(space.eigenvalues.length);
  active.forEach((mode, k) => {
    all.re[mode] = state.re[k];
    all.im[mode] = state.im[k];
  });
  return all;
}

/** Makes the move that adds a·Πf at `times[n]` to a right side. */
function sourceTerm(
  forcing: Forcing,
  active: readonly number[],
  times: Float64Array,
  a: number,
): (n: number, b: ComplexArray) => void {
  if (!forcing.shape) {
    return (n, b) => {
      const { re, im } = forcing.at(times[n]);
      addScaled(b.re, a, re);
      addScaled(b.im, a, im);
    };
  }
  const shape = complexHalves(stacked(forcing.shape, active));
  const factors = forcing.factors(times);
  return (n, b) => {
    const [re, im] = [a * factors.re[n], a * factors.im[n]];
    for (let k = 0; k < active.length; k++) {
      b.re[k] += re * shape.re[k] - im * shape.im[k];
      b.im[k] += re * shape.im[k] + im * shape.re[k];
    }
  };
}

/** Makes the move that takes `state` from level n to level n + 1, and says whether it succeeded. */
function stepper(
  values: Values,
  { space, potential, forcing }: Problem,
  active: readonly number[],
  state: Float64Array,
): (n: number) => boolean {
  const { alpha, T, nt } = values;
  const a = (T / nt) ** alpha * gamma(2 - alpha);
  const eigenvalues = Float64Array.from(active, (k) => space.eigenvalues[k]);
  const step =
    typeof potential === 'number' ? diagonalStep(a, eigenvalues, potential) : iterativeStep(a, space, potential);
  const addSource = forcing && sourceTerm(forcing, active, timeGrid(T, nt).subarray(1), a);
  const history = l1History(alpha, nt, state.length);
  const initialShare = hasInitialTerm(values) ? 1 - alpha : 0;
  const [first, increment, right] = [state.slice(), state.slice(), state.slice()];
  const [b, c] = [complexHalves(right), complexHalves(state)];
  return (n) => {
    history.sums(right);
    const share = initialShare * (n + 1) ** -alpha;
    for (let k = 0; k < state.length; k++) right[k] = state[k] - right[k] - share * first[k];
    addSource?.(n, b);
    increment.set(state);
    const solved = step(b, c);
    for (let k = 0; k < state.length; k++) increment[k] = state[k] - increment[k];
    history.push(increment);
    return solved;
  };
}

export function evolve(values: Values, problem: Problem, progress: (fraction: number) => void): Evolution {
  const { T, nt } = values;
  const active = activeModes(problem);
  const state = stacked(problem.initial, active);
  const advance = stepper(values, problem, active, state);
  const times = timeGrid(T, nt);
  const kept = keptSteps(nt, MOST_KEPT_STEPS);
  const masses = new Float64Array(nt + 1);
  const levels: Evolution['levels'] = [];
  for (let n = 0; n <= nt; n++) {
    const solved = n === 0 || advance(n - 1);
    masses[n] = norm(state);
    if (n > 0 && !(solved && Number.isFinite(masses[n]))) {
      const failure = Number.isFinite(masses[n] ** 2) ? 'stalled' : 'overflow';
      return { active, levels, times: times.slice(0, n), masses: masses.slice(0, n), failure };
    }
    if (kept.has(n)) levels.push({ t: times[n], state: complexHalves(state.slice()) });
    progress(n / nt);
  }
  return { active, levels, times, masses };
}
