import { factorLu } from '../linear/lu';
import { createMatrix, submatrix, type Matrix } from '../linear/matrix';
import { SingularMatrixError } from '../linear/solver';
import { addScaled, dot, norm } from '../vector';

/** Added to the unit diagonal of the normal equations, whose columns become dependent as the iteration converges. */
const RIDGE = 1e-12;

/** Anderson mixing for x = g(x): the combination of the latest images whose steps g(x) − x combine to the shortest. */
export class AndersonMixer {
  /** Differences of successive steps, of length 1, and of successive images, scaled alike. The oldest is overwritten. */
  private readonly stepChanges: Float64Array[] = [];
  private readonly imageChanges: Float64Array[] = [];
  private readonly gram: Matrix;
  private recorded = 0;
  private previous: { step: Float64Array; image: Float64Array } | undefined;

  constructor(private readonly depth: number) {
    this.gram = createMatrix(depth, depth);
  }

  /** Writes the next iterate to `out`, given the image g(x) and the step g(x) − x. */
  mix(image: Float64Array, step: Float64Array, out: Float64Array): void {
    this.record(image, step);
    out.set(image);
    this.weights(step).forEach((weight, k) => addScaled(out, -weight, this.imageChanges[k]));
  }

  private record(image: Float64Array, step: Float64Array): void {
    const previous = (this.previous ??= { step: step.slice(), image: image.slice() });
    addScaled(previous.step, -1, step);
    addScaled(previous.image, -1, image);
    const length = norm(previous.step);
    if (length > 0) {
      const slot = this.recorded++ % this.depth;
      const stepChange = (this.stepChanges[slot] ??= new Float64Array(step.length));
      const imageChange = (this.imageChanges[slot] ??= new Float64Array(step.length));
      for (let i = 0; i < step.length; i++) {
        stepChange[i] = previous.step[i] / length;
        imageChange[i] = previous.image[i] / length;
      }
      this.updateGram(slot);
    }
    previous.step.set(step);
    previous.image.set(image);
  }

  private updateGram(slot: number): void {
    this.stepChanges.forEach((other, k) => {
      const product = k === slot ? 1 + RIDGE : dot(other, this.stepChanges[slot]);
      this.gram.data[slot * this.depth + k] = product;
      this.gram.data[k * this.depth + slot] = product;
    });
  }

  /** The least-squares weights; none, and so a plain step, if overflow has spoilt the history. */
  private weights(step: Float64Array): Float64Array {
    const used: [number, number] = [0, this.stepChanges.length];
    const projections = Float64Array.from(this.stepChanges, (change) => dot(change, step));
    try {
      return factorLu(submatrix(this.gram, used, used)).solve(projections);
    } catch (error) {
      if (error instanceof SingularMatrixError) return new Float64Array(0);
      throw error;
    }
  }
}
