import { gamma } from '../special/gamma';
import { History } from './history';
import { powerDifferences } from './l1-weights';

/** The trapezoid rule in y = log p for j^(−α) = ∫ p^(α−1) e^(−pj) dp/Γ(α): its step, and the y at which it starts. */
const SPACING = 0.3;
const LARGEST_LOG_RATE = 3.6;
/** The rule ends where the terms that it lumps together err by about e to minus this. */
const TAIL_DEPTH = 26;
/** `History` is up to three times as fast, so it is kept until it would store this many values. */
const MOST_STORED = 2 ** 21;
/** Up to this many steps the exponentials would save little memory, or none. */
const FEW_STEPS = 256;

/** What a scheme needs of a history. */
type HistorySums = Pick<History, 'push' | 'sums'>;

/** Σ_l weights_l decays_l^j. */
interface Exponentials {
  decays: Float64Array;
  weights: Float64Array;
}

/** (j + 1)^(1−α) − j^(1−α) for 1 ≤ j ≤ steps, to a relative 2e-12 when α ≥ 0.01, in about a hundred terms. */
function l1Exponentials(alpha: number, steps: number): Exponentials {
  const last = Math.ceil((LARGEST_LOG_RATE + Math.log(steps) + TAIL_DEPTH / (1 + alpha)) / SPACING);
  const scale = ((1 - alpha) * SPACING) / gamma(alpha);
  const rates = Float64Array.from({ length: last + 1 }, (_, l) => Math.exp(LARGEST_LOG_RATE - l * SPACING));
  const tail = (scale * rates[last] ** alpha) / Math.expm1(alpha * SPACING);
  return {
    decays: Float64Array.of(...rates.map((rate) => Math.exp(-rate)), 1),
    weights: Float64Array.of(...rates.map((rate) => -scale * rate ** (alpha - 1) * Math.expm1(-rate)), tail),
  };
}

/** Each exponential carries the whole past in one number, so the memory does not grow with the steps. */
export class ExponentialL1History implements HistorySums {
  private readonly kernel: Exponentials;
  private readonly states: Float64Array;
  private readonly totals: Float64Array;

  constructor(alpha: number, steps: number, components: number) {
    this.kernel = l1Exponentials(alpha, steps);
    this.states = new Float64Array(components * this.kernel.decays.length);
    this.totals = new Float64Array(components);
  }

  push(values: number | ArrayLike<number>): void {
    const { states, totals } = this;
    const { decays, weights } = this.kernel;
    for (let c = 0, at = 0; c < totals.length; c++) {
      const value = typeof values === 'number' ? values : values[c];
      let total = 0;
      for (let l = 0; l < decays.length; l++, at++) {
        const state = decays[l] * (states[at] + value);
        states[at] = state;
        total += weights[l] * state;
      }
      totals[c] = total;
    }
  }

  sums(result: Float64Array): Float64Array {
    result.set(this.totals);
    return result;
  }
}

/** A history with the kernel (j + 1)^(1−α) − j^(1−α), for α in [0.01, 1], that stays small for many components and steps. */
export function l1History(alpha: number, steps: number, components: number): HistorySums {
  return steps <= FEW_STEPS || steps * components <= MOST_STORED
    ? new History(powerDifferences(1 - alpha, steps), components)
    : new ExponentialL1History(alpha, steps, components);
}
