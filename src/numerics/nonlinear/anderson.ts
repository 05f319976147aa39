import { factorLu } from '../linear/lu';
import { createMatrix, submatrix, type Matrix } from '../linear/matrix';
import { addProduct, multiplyVector } from '../linear/products';
import { unlessSingular } from '../linear/solver';
import { norm, scaled } from '../vector';

/** Added to the unit diagonal of the normal equations, whose columns become dependent as the iteration converges. */
const RIDGE = 1e-12;

/** Anderson mixing for x = g(x): the combination of the latest images whose steps g(x) − x combine to the shortest. */
export class AndersonMixer {
  /** Rows of differences of successive steps, of length 1, and of successive images, scaled alike. The oldest is overwritten. */
  private readonly stepChanges: Float64Array;
  private readonly imageChanges: Float64Array;
  private readonly gram: Matrix;
  private recorded = 0;
  private previous: { step: Float64Array; image: Float64Array } | undefined;

  constructor(
    private readonly depth: number,
    private readonly size: number,
  ) {
    this.stepChanges = new Float64Array(depth * size);
    this.imageChanges = new Float64Array(depth * size);
    this.gram = createMatrix(depth, depth);
  }

  /** Writes the next iterate to `out`, given the image g(x) and the step g(x) − x. */
  mix(image: Float64Array, step: Float64Array, out: Float64Array): void {
    this.record(image, step);
    out.set(image);
    const weights = scaled(this.weights(step), -1);
    addProduct(out, createMatrix(1, weights.length, weights), this.imageChanges, 1, this.size);
  }

  private record(image: Float64Array, step: Float64Array): void {
    const previous = (this.previous ??= { step: step.slice(), image: image.slice() });
    for (let i = 0; i < step.length; i++) previous.step[i] -= step[i];
    const length = norm(previous.step);
    if (length > 0) {
      const { stepChanges, imageChanges, size } = this;
      const slot = this.recorded++ % this.depth;
      for (let i = 0, at = slot * size; i < size; i++, at++) {
        stepChanges[at] = previous.step[i] / length;
        imageChanges[at] = (previous.image[i] - image[i]) / length;
      }
      this.updateGram(slot);
    }
    previous.step.set(step);
    previous.image.set(image);
  }

  private productsWithChanges(vector: Float64Array): Float64Array {
    const rows = Math.min(this.recorded, this.depth);
    return multiplyVector(createMatrix(rows, this.size, this.stepChanges.subarray(0, rows * this.size)), vector);
  }

  private updateGram(slot: number): void {
    const { gram, depth, size } = this;
    this.productsWithChanges(this.stepChanges.subarray(slot * size, (slot + 1) * size)).forEach((product, k) => {
      gram.data[slot * depth + k] = gram.data[k * depth + slot] = k === slot ? 1 + RIDGE : product;
    });
  }

  /** The least-squares weights; none, and so a plain step, if overflow has spoilt the history. */
  private weights(step: Float64Array): Float64Array {
    const projections = this.productsWithChanges(step);
    const used: [number, number] = [0, projections.length];
    return unlessSingular(() => factorLu(submatrix(this.gram, used, used)).solve(projections)) ?? new Float64Array(0);
  }
}
