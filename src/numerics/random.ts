import ln from '@stdlib/math-base-special-ln';

const GOLDEN_GAMMA = 0x9e3779b97f4a7c15n;
const TWO_TO_26 = 0x4000000;
const TWO_TO_53 = 0x20000000000000;

/** The output function of SplitMix64: a bijection in which every input bit reaches every output bit. */
function mix(state: bigint): bigint {
  let z = BigInt.asUintN(64, state);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return z ^ (z >> 31n);
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/**
 * Blackman and Vigna's xoshiro128**, seeded by SplitMix64.
 *
 * Links name a seed, so the draws must never change, and must agree to the bit in every JavaScript engine. Hence
 * only integer and correctly rounded operations occur, with a logarithm in software in place of Math.log.
 */
export class Random {
  private readonly state = new Int32Array(4);
  private spareNormal: number | undefined;

  /** Any safe integer is a seed. Each `stream` of a seed is an independent sequence. */
  constructor(seed: number, stream = 0) {
    if (!Number.isSafeInteger(seed)) throw new RangeError(`A seed must be a whole number, not ${seed}.`);
    for (let half = 0; half < 2; half++) {
      const bits = mix(BigInt(seed) + BigInt(2 * stream + half + 1) * GOLDEN_GAMMA);
      this.state[2 * half] = Number(BigInt.asIntN(32, bits));
      this.state[2 * half + 1] = Number(BigInt.asIntN(32, bits >> 32n));
    }
  }

  /** Uniform on [0, 1), with 53 random bits. */
  uniform(): number {
    return ((this.nextWord() >>> 5) * TWO_TO_26 + (this.nextWord() >>> 6)) / TWO_TO_53;
  }

  /** Uniform on (0, 1), for draws whose logarithm or reciprocal is taken. */
  openUniform(): number {
    return this.uniform() || this.openUniform();
  }

  /** Standard normal, by Marsaglia's polar method. */
  normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * ln(square)) / square);
      this.spareNormal = y * scale;
      return x * scale;
    }
  }

  uniforms(count: number): Float64Array {
    return new Float64Array(count).map(() => this.uniform());
  }

  normals(count: number): Float64Array {
    return new Float64Array(count).map(() => this.normal());
  }

  private nextWord(): number {
    const { state } = this;
    const word = Math.imul(rotateLeft(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotateLeft(state[3], 11);
    return word;
  }
}
