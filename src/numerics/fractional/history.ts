import { RealCirculant } from '../transforms/circulant';

/** Values in the current block of this many steps are summed directly. A power of two. */
const BLOCK = 64;
/** A block that reaches no more steps than this is not worth an FFT. */
const FEWEST_FFT_TARGETS = 16;

/**
 * The memory term of a time-stepping scheme. After v_0, …, v_(n−1) have been pushed, `sum` is
 *
 *     Σ_(j=1..n) w_j v_(n−j),
 *
 * the convolution at step n without the term w_0 v_n, which holds the unknown. For the L1 scheme, push the increments.
 * A kernel of length N serves N steps: a sum for each n < N, and N pushes. A complex value is two components.
 *
 * When a block of 2^k steps is complete, one FFT adds its effect on the next 2^k (Hairer, Lubich and Schlichte),
 * so that N steps cost O(N log² N) for each component.
 */
export class History {
  private readonly kernels: readonly Float64Array[];
  private readonly steps: number;
  /** For each component: the values pushed so far, then what earlier blocks contribute to the sums still to come. */
  private readonly tracks: Float64Array[];
  private readonly circulants = new Map<number, RealCirculant[]>();
  private count = 0;

  /** One kernel for all `components`, or a list with one kernel for each, all of one length. */
  constructor(kernel: Float64Array | readonly Float64Array[], components = 1) {
    const isShared = kernel instanceof Float64Array;
    this.kernels = isShared ? [kernel] : kernel;
    this.steps = this.kernels[0]?.length ?? 0;
    this.tracks = Array.from({ length: isShared ? components : kernel.length }, () => new Float64Array(this.steps));
  }

  /** Records the next step: a number for each component, or one number for all of them. */
  push(values: number | ArrayLike<number>): void {
    this.requireRoom();
    const { tracks, count } = this;
    for (let c = 0; c < tracks.length; c++) tracks[c][count] = typeof values === 'number' ? values : values[c];
    this.count++;
    if (this.count % BLOCK === 0 && this.count < this.steps) this.spreadBlock();
  }

  sum(component = 0): number {
    this.requireRoom();
    const { count, kernels } = this;
    const track = this.tracks[component];
    return track[count] + laggedSum(kernels[component % kernels.length], track, count & -BLOCK, count, count);
  }

  /** Writes the sum of every component to `result`, and returns it. */
  sums(result: Float64Array): Float64Array {
    for (let c = 0; c < this.tracks.length; c++) result[c] = this.sum(c);
    return result;
  }

  private requireRoom(): void {
    if (this.count >= this.steps) throw new RangeError(`This history has weights for only ${this.steps} steps.`);
  }

  private spreadBlock(): void {
    const { count, kernels, steps } = this;
    const width = count & -count;
    const end = Math.min(count + width, steps);
    const circulants = this.circulants.get(width) ?? [];
    // A width that comes only once is not kept: the widest take most of the memory.
    if (3 * width < steps) this.circulants.set(width, circulants);
    this.tracks.forEach((track, component) => {
      const index = component % kernels.length;
      if (end - count <= FEWEST_FFT_TARGETS) {
        for (let n = count; n < end; n++) track[n] += laggedSum(kernels[index], track, count - width, count, n);
      } else {
        // w_0 is never used, and can be so large that its rounding error would swamp the rest.
        circulants[index] ??= new RealCirculant(kernels[index].subarray(1, 2 * width), 2 * width);
        circulants[index].addProduct(track.subarray(count - width, count), track.subarray(count, end), width - 1);
      }
    });
  }
}

/** Σ w_(n−j) v_j over start ≤ j < end. Two partial sums let the processor overlap the additions. */
function laggedSum(w: Float64Array, v: Float64Array, start: number, end: number, n: number): number {
  let even = 0;
  let odd = 0;
  let j = start;
  for (; j + 1 < end; j += 2) {
    even += w[n - j] * v[j];
    odd += w[n - j - 1] * v[j + 1];
  }
  return j < end ? even + odd + w[n - j] * v[j] : even + odd;
}
