import { type Complex, complexExp, complexExpm1, complexProduct } from '../complex';

/** The parabola ends where e^s has fallen to e^(−44). */
const TAIL_EXPONENT = 44;
/** A node is stored as its weight and s^α − 1, each as real and imaginary part. */
const STRIDE = 4;

/**
 * The trapezoidal rule for (1/2πi) ∫ e^s s^(α−β+Kα)/(s^α − z) ds on the parabola s = μw², w = 1 + iu.
 * K is the number of asymptotic terms taken out. The nodes are u = (j + ½)h, or u = jh if `centred`.
 */
export class Contour {
  /** μ: it follows the saddle point of e^s s^(−β), so that the terms are no larger than their sum. */
  readonly vertex: number;
  /** h: the branch point at s = 0 grows stronger with β, and needs closer nodes. */
  readonly step: number;
  private readonly tables: (Float64Array | undefined)[] = [];

  constructor(
    private readonly alpha: number,
    private readonly beta: number,
  ) {
    this.vertex = Math.max(1.5, beta - 2);
    this.step = (2 * Math.PI) / (38 + 6 * Math.max(1, Math.abs(beta)));
  }

  realIntegral(x: number, removed: number, centred: boolean): number {
    const nodes = this.nodes(removed, centred);
    const shift = 1 - x;
    let sum = 0;
    for (let j = 0; j < nodes.length; j += STRIDE) {
      const re = nodes[j + 2] + shift;
      const im = nodes[j + 3];
      sum += (nodes[j] * re + nodes[j + 1] * im) / (re * re + im * im);
    }
    return 2 * sum;
  }

  integral(z: Complex, removed: number, centred: boolean): Complex {
    const nodes = this.nodes(removed, centred);
    const shift = 1 - z.re;
    let sumRe = 0;
    let sumIm = 0;
    for (let j = 0; j < nodes.length; j += STRIDE) {
      const re = nodes[j + 2] + shift;
      for (let side = -1; side <= 1; side += 2) {
        const im = side * nodes[j + 3] - z.im;
        const weightIm = side * nodes[j + 1];
        const scale = 1 / (re * re + im * im);
        sumRe += (nodes[j] * re + weightIm * im) * scale;
        sumIm += (weightIm * re - nodes[j] * im) * scale;
      }
    }
    return { re: sumRe, im: sumIm };
  }

  private nodes(removed: number, centred: boolean): Float64Array {
    return (this.tables[2 * removed + (centred ? 1 : 0)] ??= this.tabulate(removed, centred));
  }

  /** The upper half of the parabola; the lower half is its conjugate. */
  private tabulate(removed: number, centred: boolean): Float64Array {
    const { alpha, beta, vertex, step } = this;
    const exponent = alpha * (removed + 1) - beta;
    // Each further power of s in the integrand lengthens its tail.
    const tail = TAIL_EXPONENT + 4 * Math.max(0, -beta, removed - 2);
    const count = Math.ceil(Math.sqrt(1 + tail / vertex) / step);
    const nodes = new Float64Array(STRIDE * count);
    for (let j = 0; j < count; j++) {
      const u = (centred ? j : j + 0.5) * step;
      const logModulus = Math.log(vertex * (1 + u * u));
      const angle = 2 * Math.atan(u);
      const scale = ((u === 0 ? 0.5 : 1) * step * vertex) / Math.PI;
      const integrand = complexExp(vertex * (1 - u * u) + exponent * logModulus, 2 * vertex * u + exponent * angle);
      const weight = complexProduct(integrand, { re: scale, im: scale * u });
      // For small α and z near 1, s^α − z keeps its digits only as (s^α − 1) + (1 − z).
      const power = complexExpm1(alpha * logModulus, alpha * angle);
      nodes.set([weight.re, weight.im, power.re, power.im], STRIDE * j);
    }
    return nodes;
  }
}
