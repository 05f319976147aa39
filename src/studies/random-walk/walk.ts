import type { Random } from '../../numerics/random';
import type { Values } from './parameters';

type Law = Pick<Values, 'alpha' | 'beta' | 'steps'>;

const { PI, cos, exp, log, sin, sqrt, tan } = Math;

/**
 * A continuous-time random walk, with time in units of T and distance in units of T^(α/β), in which it does not
 * depend on T. Powers are written with exp and log, which is quicker.
 */
export class Walk {
  private readonly alpha: number;
  private readonly beta: number;
  private readonly waitScale: number;
  private readonly jumpScale: number;
  private readonly sinOrder: number;
  private readonly cosOrder: number;

  constructor(
    { alpha, beta, steps }: Law,
    private readonly random: Random,
  ) {
    this.alpha = alpha;
    this.beta = beta;
    this.waitScale = steps ** (-1 / alpha);
    this.jumpScale = steps ** (-1 / beta);
    this.sinOrder = sin(alpha * PI);
    this.cosOrder = cos(alpha * PI);
  }

  /** Sends a new walker from the origin, and writes where it is at each of the ascending times. */
  trace(times: Float64Array, positions: Float64Array): void {
    let x = 0;
    let nextJump = this.wait();
    for (let k = 0; k < times.length; k++) {
      for (; nextJump <= times[k]; nextJump += this.wait()) x += this.jump();
      positions[k] = x;
    }
  }

  /** Mittag-Leffler: −ln U · (sin(απ)/tan(απV) − cos(απ))^(1/α). */
  private wait(): number {
    const { alpha, random } = this;
    const exponential = -this.waitScale * log(random.openUniform());
    if (alpha === 1) return exponential;
    // Rounding can take the base just below zero as V nears 1.
    const base = Math.max(0, this.sinOrder / tan(alpha * PI * random.openUniform()) - this.cosOrder);
    return exponential * exp(log(base) / alpha);
  }

  /** Symmetric stable: (sin βφ/cos φ) · (−ln U · cos φ/cos((1 − β)φ))^(1 − 1/β). */
  private jump(): number {
    const { beta, random, jumpScale } = this;
    const exponential = -log(random.openUniform());
    const angle = PI * (random.openUniform() - 0.5);
    if (beta === 2) return 2 * jumpScale * sin(angle) * sqrt(exponential);
    const cosine = cos(angle);
    const base = (exponential * cosine) / cos((1 - beta) * angle);
    return ((jumpScale * sin(beta * angle)) / cosine) * exp((1 - 1 / beta) * log(base));
  }
}
