import { cgFamily } from './conjugate-gradients';
import { emptyFilter, landweberFamily, truncationFamily, weightFamily, type Family, type Filter } from './filters';
import type { Method } from './names';
import { spectrumOf, type Expansion, type Observation, type SingularSystem, type Spectrum } from './singular-system';

/** A path keeps the filters of an iteration for up to this many modes in all, since every curve asks for the same ones. */
const MOST_KEPT = 2 ** 18;

/** A filter, the parameter that was asked for, and the one that was reached. */
interface Evaluation {
  filter: Filter;
  asked: number;
  made: number;
}

function familyOf(spectrum: Spectrum, method: Method, { coefficients, delta = 0 }: Observation): Family {
  switch (method) {
    case 'truncation':
      return truncationFamily(spectrum);
    case 'landweber':
      return landweberFamily(spectrum);
    case 'cg':
      return cgFamily(spectrum, coefficients, spectrum.system.cg?.penalty?.(delta) ?? 0);
    default:
      return weightFamily(spectrum, method);
  }
}

/** The solutions that one method gives for one set of data, as its parameter varies. Each query costs O(modes). */
export class Path {
  readonly spectrum: Spectrum;
  private readonly family: Family;
  private readonly kept = new Map<number, Evaluation>();
  private readonly room: number;
  private readonly latest: Evaluation;
  private readonly scans = new Map<string, unknown>();

  constructor(
    system: SingularSystem,
    readonly method: Method,
    readonly data: Observation,
    readonly truth?: Expansion,
  ) {
    this.spectrum = spectrumOf(system);
    this.family = familyOf(this.spectrum, method, data);
    const modes = system.multipliers.length;
    this.latest = { filter: emptyFilter(modes), asked: NaN, made: NaN };
    this.room = method === 'cg' || method === 'landweber' ? MOST_KEPT / modes : 0;
  }

  /** Keeps a scan, which a rule and its figure both need. */
  once<T>(name: string, scan: () => T): T {
    if (!this.scans.has(name)) this.scans.set(name, scan());
    return this.scans.get(name) as T;
  }

  /** Valid until the next query for another parameter. */
  filterAt(reg: number): Readonly<Filter> {
    return this.evaluate(reg).filter;
  }

  /** `reg`, or the count at which conjugate gradients converged if that is less. */
  reached(reg: number): number {
    return this.evaluate(reg).made;
  }

  /** The coefficients φ_n d_n/κ_n of the solution. Other data may be put through the same filter. */
  solution(reg: number, data = this.data.coefficients): Float64Array {
    const filter = this.filterAt(reg);
    const solution = new Float64Array(data.length);
    for (let n = 0; n < data.length; n++) solution[n] = this.gain(filter, n) * data[n];
    return solution;
  }

  /** √(Σ (1 − φ_n)² d_n² + r₀²). */
  residual(reg: number): number {
    const { rests } = this.filterAt(reg);
    const { coefficients, outside = 0 } = this.data;
    let sum = outside * outside;
    for (let n = 0; n < rests.length; n++) sum += (rests[n] * coefficients[n]) ** 2;
    return Math.sqrt(sum);
  }

  /** The norm of the solution that the method penalises. */
  size(reg: number): number {
    const { gains } = this.filterAt(reg);
    let sum = 0;
    for (let n = 0; n < gains.length; n++) sum += this.penalty(n) * (gains[n] * this.data.coefficients[n]) ** 2;
    return Math.sqrt(sum);
  }

  /** The distance of the solution from a function, which is the truth unless another is given. NaN without either. */
  error(reg: number, data = this.data.coefficients, from = this.truth): number {
    if (!from) return NaN;
    const filter = this.filterAt(reg);
    let sum = (from.outside ?? 0) ** 2;
    for (let n = 0; n < data.length; n++) sum += (this.gain(filter, n) * data[n] - from.coefficients[n]) ** 2;
    return Math.sqrt(sum);
  }

  penalty(mode: number): number {
    return this.method === 'generalizedTikhonov' ? this.spectrum.weights[mode] : 1;
  }

  private evaluate(reg: number): Evaluation {
    const { latest, kept } = this;
    const known = reg === latest.asked ? latest : kept.get(reg);
    if (known) return known;
    const fresh = kept.size < this.room ? { ...latest, filter: emptyFilter(latest.filter.gains.length) } : latest;
    fresh.asked = reg;
    fresh.made = this.family(reg, fresh.filter);
    if (fresh !== latest) kept.set(reg, fresh);
    return fresh;
  }

  private gain({ factors, gains }: Filter, n: number): number {
    const { multipliers, later } = this.spectrum.system;
    const signed = multipliers[n] < 0 ? -gains[n] : gains[n];
    if (!later) return signed;
    return factors[n] && later.multipliers[n] ? factors[n] / later.multipliers[n] : signed * later.decay[n];
  }
}
