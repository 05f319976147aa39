import type { Term } from './program';
import { ABSENT, type Terms } from './terms';

/** A complex quantity as two real terms, so that one real evaluator serves all formulas. */
export interface Pair {
  re: Term;
  im: Term;
}

/** Up to this exponent, repeated squaring is more accurate than a logarithm. */
const MAX_SQUARED_EXPONENT = 64;

export function real(re: Term): Pair {
  return { re, im: ABSENT };
}

const modulus = (x: number, y: number): number => Math.hypot(x, y);
/** Adding 0 turns −0 into 0, so that the negative axis always has the angle +π. */
const angle = (x: number, y: number): number => Math.atan2(y + 0, x + 0);
/** The parts of the principal root, each from the formula that does not cancel. */
const largerRootPart = (x: number, y: number): number => Math.sqrt((Math.hypot(x, y) + Math.abs(x)) / 2);
const smallerRootPart = (x: number, y: number): number => (y === 0 ? 0 : Math.abs(y) / (2 * largerRootPart(x, y)));
const rootRe = (x: number, y: number): number => (x >= 0 ? largerRootPart : smallerRootPart)(x, y);
const rootIm = (x: number, y: number): number => (y < 0 ? -1 : 1) * (x >= 0 ? smallerRootPart : largerRootPart)(x, y);
/** r·c, where c = 0 annuls even an infinite r: 0^w has no angle, and ∞·sin 0 has no imaginary part. */
const scaled = (r: number, c: number): number => (r === 0 || c === 0 ? 0 : r * c);

/** Complex arithmetic, with the principal branches. Real operands cost only real operations. */
export class ComplexTerms {
  constructor(readonly terms: Terms) {}

  constant(value: number): Pair {
    return real(this.terms.constant(value));
  }

  add(z: Pair, w: Pair): Pair {
    return { re: this.terms.add(z.re, w.re), im: this.terms.add(z.im, w.im) };
  }

  subtract(z: Pair, w: Pair): Pair {
    return { re: this.terms.subtract(z.re, w.re), im: this.terms.subtract(z.im, w.im) };
  }

  negate(z: Pair): Pair {
    return this.subtract(real(ABSENT), z);
  }

  conjugate({ re, im }: Pair): Pair {
    return { re, im: this.terms.negate(im) };
  }

  timesI({ re, im }: Pair): Pair {
    return { re: this.terms.negate(im), im: re };
  }

  overI({ re, im }: Pair): Pair {
    return { re: im, im: this.terms.negate(re) };
  }

  multiply(z: Pair, w: Pair): Pair {
    const { terms } = this;
    return {
      re: terms.subtract(terms.multiply(z.re, w.re), terms.multiply(z.im, w.im)),
      im: terms.add(terms.multiply(z.re, w.im), terms.multiply(z.im, w.re)),
    };
  }

  /** z/w = (z/|w|)(w̄/|w|), which does not overflow as |w|² would. */
  divide(z: Pair, w: Pair): Pair {
    if (w.im === ABSENT) {
      return { re: this.terms.apply('/', z.re, w.re), im: z.im === ABSENT ? ABSENT : this.terms.divide(z.im, w.re) };
    }
    const size = real(this.abs(w));
    return this.multiply(this.divide(z, size), this.divide(this.conjugate(w), size));
  }

  abs({ re, im }: Pair): Term {
    return im === ABSENT ? this.terms.apply('abs', re) : this.terms.apply(modulus, re, im);
  }

  arg({ re, im }: Pair): Term {
    return this.terms.apply(angle, re, im);
  }

  exp({ re, im }: Pair): Pair {
    return this.polar(this.terms.apply('exp', re), im);
  }

  log(z: Pair): Pair {
    return { re: this.terms.apply(Math.log, this.abs(z)), im: this.arg(z) };
  }

  sqrt({ re, im }: Pair): Pair {
    return { re: this.terms.apply(rootRe, re, im), im: this.terms.apply(rootIm, re, im) };
  }

  /** sin(x + iy) = sin x cosh y + i cos x sinh y */
  sin({ re, im }: Pair): Pair {
    return this.hyperbolicMix(this.terms.apply('sin', re), this.terms.apply('cos', re), im);
  }

  /** cos(x + iy) = cos x cosh y − i sin x sinh y */
  cos({ re, im }: Pair): Pair {
    return this.conjugate(this.hyperbolicMix(this.terms.apply('cos', re), this.terms.apply('sin', re), im));
  }

  power(z: Pair, w: Pair): Pair {
    const { terms } = this;
    if (w.im !== ABSENT) {
      const { re: logSize, im: turn } = this.log(z);
      const size = terms.multiply(
        terms.apply('^', this.abs(z), w.re),
        terms.apply('exp', terms.negate(terms.multiply(turn, w.im))),
      );
      return this.polar(size, terms.add(terms.multiply(turn, w.re), terms.apply(scaled, logSize, w.im)));
    }
    const exponent = w.re.value ?? NaN;
    if (Number.isInteger(exponent) && Math.abs(exponent) <= MAX_SQUARED_EXPONENT) return this.wholePower(z, exponent);
    return this.polar(terms.apply('^', this.abs(z), w.re), terms.multiply(this.arg(z), w.re));
  }

  wholePower(z: Pair, exponent: number): Pair {
    if (exponent < 0) return this.divide(this.constant(1), this.wholePower(z, -exponent));
    if (exponent <= 1) return exponent === 0 ? this.constant(1) : z;
    const half = this.wholePower(z, Math.floor(exponent / 2));
    const square = this.multiply(half, half);
    return exponent % 2 === 0 ? square : this.multiply(square, z);
  }

  private polar(size: Term, turn: Term): Pair {
    if (turn === ABSENT || turn.value === 0) return real(size);
    const { terms } = this;
    return {
      re: terms.apply(scaled, size, terms.apply('cos', turn)),
      im: terms.apply(scaled, size, terms.apply('sin', turn)),
    };
  }

  /** a cosh y + i b sinh y */
  private hyperbolicMix(a: Term, b: Term, y: Term): Pair {
    const { terms } = this;
    return { re: terms.multiply(a, terms.apply(Math.cosh, y)), im: terms.multiply(b, terms.apply(Math.sinh, y)) };
  }
}
