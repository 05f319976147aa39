/**
 * The collocation equations σ B U + ε U Aᵀ + G(U) = f. A field is indexed [part][t][x], with one part or, if complex,
 * two. "Inner" fields hold only the nodes that carry unknowns; "full" ones also the initial and boundary nodes.
 */
import { complexHalves } from '../../numerics/linear/complex-matrix';
import { kroneckerSumSolver } from '../../numerics/linear/kronecker-sum';
import type { LinearMap } from '../../numerics/linear/krylov';
import { scaleSchur } from '../../numerics/linear/schur';
import { applyAlongAxis } from '../../numerics/linear/tensor';
import { addCubic, addCubicDerivative } from '../../numerics/nonlinear/cubic';
import { addScaled } from '../../numerics/vector';
import type { Operators } from './operators';
import { isComplex, type Values } from './parameters';

export interface CollocationSystem {
  inner(full: Float64Array): Float64Array;
  /** A copy of `edges`, or else zeros, with the unknowns written in. */
  full(inner: Float64Array, edges?: Float64Array): Float64Array;
  /** The left side of the equations, from a full field to an inner one. */
  apply: LinearMap;
  /** Its derivative at a full field, on inner fields. */
  jacobian(full: Float64Array): LinearMap;
  /** Inverts the linear terms, which on inner fields are a Sylvester equation. */
  solveLinear: LinearMap;
}

interface Layout extends Pick<CollocationSystem, 'inner' | 'full'> {
  /** The linear terms of the equations, from a full field to an inner one. */
  linear: LinearMap;
  /** The first derivative in x of a real full field, as an inner one. */
  slope(full: Float64Array): Float64Array;
}

function layoutOf(values: Values, { space, time, slope }: Operators): Layout {
  const { degreeX, degreeT, epsilon } = values;
  const parts = isComplex(values) ? 2 : 1;
  const shape = [parts, degreeT + 1, degreeX + 1];
  const size = parts * degreeT * (degreeX - 1);
  /** Where each unknown lies in a field that has `before` more rows in each part, and `beside` more columns each side. */
  const places = (before: number, beside: number): Int32Array =>
    Int32Array.from({ length: size }, (_, k) => {
      const row = Math.floor(k / (degreeX - 1));
      return k + before * (Math.floor(row / degreeT) + 1) * (degreeX - 1 + 2 * beside) + beside * (2 * row + 1);
    });
  const [inFull, afterTime, afterSpace] = [places(1, 1), places(0, 1), places(1, 0)];
  const gather = (field: Float64Array, at: Int32Array): Float64Array => {
    const inner = new Float64Array(size);
    for (let k = 0; k < size; k++) inner[k] = field[at[k]];
    return inner;
  };
  return {
    inner: (full) => gather(full, inFull),
    full(inner, edges) {
      const full = edges?.slice() ?? new Float64Array(parts * shape[1] * shape[2]);
      for (let k = 0; k < size; k++) full[inFull[k]] = inner[k];
      return full;
    },
    linear(full, out) {
      const memory = gather(applyAlongAxis(time.matrix, full, shape, 1), afterTime);
      out.set(parts === 1 ? memory : timesI(memory));
      addScaled(out, epsilon, gather(applyAlongAxis(space.matrix, full, shape, 2), afterSpace));
    },
    slope: (full) => gather(applyAlongAxis(slope, full, shape, 2), afterSpace),
  };
}

function timesI(field: Float64Array): Float64Array {
  const half = field.length / 2;
  return field.map((_, k) => (k < half ? -field[k + half] : field[k - half]));
}

function addPointwiseProduct(out: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let k = 0; k < out.length; k++) out[k] += a[k] * b[k];
}

function sylvesterSolver(values: Values, { space, time }: Operators): LinearMap {
  const sigma = isComplex(values) ? { re: 0, im: 1 } : { re: 1, im: 0 };
  const forms = [scaleSchur(time.schur, sigma), scaleSchur(space.schur, { re: values.epsilon, im: 0 })];
  const solver = kroneckerSumSolver(forms);
  if (isComplex(values)) return (b, out) => void solver.solve(complexHalves(b), complexHalves(out));
  const [zero, discarded] = [new Float64Array(solver.size), new Float64Array(solver.size)];
  return (b, out) => void solver.solve({ re: b, im: zero }, { re: out, im: discarded });
}

export function collocationSystem(values: Values, operators: Operators): CollocationSystem {
  const { equation } = values;
  const { inner, full, linear, slope } = layoutOf(values, operators);
  return {
    inner,
    full,
    apply(u, out) {
      linear(u, out);
      if (equation === 'burgers') addPointwiseProduct(out, inner(u), slope(u));
      if (equation === 'schrodinger') addCubic(complexHalves(out), 1, complexHalves(inner(u)));
    },
    jacobian(u) {
      const [value, gradient] = [inner(u), slope(u)];
      return (d, out) => {
        const padded = full(d);
        linear(padded, out);
        if (equation === 'burgers') {
          addPointwiseProduct(out, gradient, d);
          addPointwiseProduct(out, value, slope(padded));
        }
        if (equation === 'schrodinger') {
          addCubicDerivative(complexHalves(out), 1, complexHalves(value), complexHalves(d));
        }
      };
    },
    solveLinear: sylvesterSolver(values, operators),
  };
}
