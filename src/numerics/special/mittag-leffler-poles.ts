import type { Contour } from './mittag-leffler-contour';

const LOG_UNDERFLOW = -746;
/** A factor within e^(−40) of 1 is 1. */
const LOG_ROUNDING = -40;

/** The ray on which a pole p = r e^(iφ) of 1/(s^α − z) lies. */
interface Ray {
  angle: number;
  cos: number;
  sin: number;
  halfCos: number;
  halfSin: number;
}

/** The rays φ = (arg z + 2πm)/α with |φ| < π. The argument of z is given in units of π. */
export function poleRays(alpha: number, halfTurns: number): Ray[] {
  const rays: Ray[] = [];
  for (let m = Math.floor((-alpha - halfTurns) / 2) + 1; halfTurns + 2 * m < alpha; m++) {
    const fraction = (halfTurns + 2 * m) / alpha;
    const angle = Math.PI * fraction;
    // This cosine is exactly 0 on the imaginary axis, where r times a rounding error would grow or damp the wave.
    const cos = Math.sin(Math.PI * (0.5 - Math.abs(fraction)));
    rays.push({ angle, cos, sin: Math.sin(angle), halfCos: Math.cos(angle / 2), halfSin: Math.sin(angle / 2) });
  }
  return rays;
}

/** The residues p^(1−β) e^p/α. Results are left in the fields, so that the real path allocates nothing. */
export class PoleSum {
  re = 0;
  im = 0;
  /** Whether the contour must use its centred nodes to keep clear of a pole. */
  centred = false;
  private readonly logAlpha: number;
  private readonly leastRoot: number;

  constructor(
    private readonly alpha: number,
    private readonly beta: number,
    private readonly contour: Contour,
  ) {
    this.logAlpha = Math.log(alpha);
    // The nodes cannot tell a pole with a smaller √(r/μ) from the branch point, and it needs no correction.
    this.leastRoot = (Math.max(0, beta - 1) * contour.step) / Math.PI;
  }

  /**
   * Sums over the rays for a given |z|. With `mirrored`, a ray off the real axis counts for its conjugate too and
   * only `re` has a meaning. With `onContour`, each residue is divided by 1 ± exp(−2π(√(p/μ) − 1)/h): that passes
   * from 0 to 1 as the pole crosses the contour, and removes the error that it causes in the trapezoidal rule.
   */
  evaluate(rays: Ray[], modulus: number, mirrored: boolean, onContour: boolean): void {
    this.re = this.im = 0;
    this.centred = false;
    if (rays.length === 0) return;
    const radius = Math.min(modulus ** (1 / this.alpha), Number.MAX_VALUE);
    const root = Math.sqrt(radius / this.contour.vertex);
    if (onContour && root <= this.leastRoot) return;
    if (onContour) this.centred = this.nearsMidpointNode(rays, root);
    const logScale = (this.beta === 1 ? 0 : ((1 - this.beta) * Math.log(modulus)) / this.alpha) - this.logAlpha;
    for (const ray of rays) {
      const logSize = radius * ray.cos + logScale;
      if (logSize < LOG_UNDERFLOW) continue;
      const phase = radius * ray.sin + (1 - this.beta) * ray.angle;
      const size = (mirrored && ray.angle !== 0 ? 2 : 1) * Math.exp(logSize);
      const depth = (2 * Math.PI * (1 - root * ray.halfCos)) / this.contour.step;
      if (onContour && depth > LOG_ROUNDING) {
        this.addCorrected(size, phase, depth, root * ray.halfSin);
      } else {
        this.re += size * Math.cos(phase);
        if (!mirrored && phase !== 0) this.im += size * Math.sin(phase);
      }
    }
  }

  private addCorrected(size: number, phase: number, depth: number, height: number): void {
    const growth = (this.centred ? -1 : 1) * Math.exp(depth);
    const turn = (-2 * Math.PI * height) / this.contour.step;
    const re = 1 + growth * Math.cos(turn);
    const im = growth * Math.sin(turn);
    const scale = size / (re * re + im * im);
    if (!(scale > 0)) return;
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    this.re += scale * (cos * re + sin * im);
    this.im += scale * (sin * re - cos * im);
  }

  /** Whether the pole nearest the contour is closer to a node (j + ½)h than to a node jh. */
  private nearsMidpointNode(rays: Ray[], root: number): boolean {
    let nearest = rays[0];
    for (const ray of rays) {
      if (Math.abs(root * ray.halfCos - 1) < Math.abs(root * nearest.halfCos - 1)) nearest = ray;
    }
    const position = (root * nearest.halfSin) / this.contour.step;
    return Math.abs(position - Math.round(position)) > 0.25;
  }
}
