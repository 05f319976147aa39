import { expect, it } from 'vitest';
import { tabulateMatrix } from '../linear/matrix';
import { distance, forRandomSizes, plainProduct } from '../linear/test-support';
import { fixedPoint } from './fixed-point';
import { smallStep, smallStepInNorm } from './step-tests';

const options = { maxIterations: 400, isSettled: smallStepInNorm(1e-12) };
const each = (g) => (x, out) => out.set(x.map(g));

it.each([0, 1, 10])('finds the fixed point of the cosine at depth %s', (depth) => {
  const x = Float64Array.of(0);
  expect(fixedPoint(each(Math.cos), x, { ...options, depth }).converged).toBe(true);
  expect(x[0]).toBeCloseTo(0.7390851332151607, 11);
});

it('solves a linear problem in about n steps by mixing, contractive or not', () => {
  forRandomSizes(6, (random, n) => {
    const matrix = tabulateMatrix(n, n, (i, j) => (i === j ? -1 - i : 0.2 * random.normal()));
    const root = random.normals(n);
    const map = (x, out) =>
      out.set(
        plainProduct(
          matrix,
          x.map((v, i) => v - root[i]),
        ).map((v, i) => v + root[i]),
      );
    const x = new Float64Array(n);
    expect(fixedPoint(map, x, { ...options, depth: 10 }).iterations).toBeLessThanOrEqual(n + 6);
    expect(distance(x, root)).toBeLessThan(1e-10);
  });
});

it('speeds up Chandrasekhar’s H-equation, whose mean is known', () => {
  const [n, albedo] = [40, 0.99];
  const map = each(
    (_, i, h) => 1 / (1 - (albedo / (2 * n)) * h.reduce((s, v, j) => s + ((i + 0.5) * v) / (i + j + 1), 0)),
  );
  const [plain, mixed] = [0, 3].map((depth) => {
    const h = new Float64Array(n).fill(1);
    const { iterations } = fixedPoint(map, h, { ...options, depth });
    expect(h.reduce((s, v) => s + v) / n).toBeCloseTo((2 / albedo) * (1 - Math.sqrt(1 - albedo)), 10);
    return iterations;
  });
  expect(mixed).toBeLessThan(plain / 4);
});

it('says why it stopped', () => {
  const run = (g, more = {}) => fixedPoint(each(g), Float64Array.of(2), { ...options, ...more });
  expect(run((x) => x + 1, { depth: 5 }).description).toBe('did not converge in 400 steps');
  expect(run((x) => x * x).status).toBe('notFinite');
  expect(run((x) => 0.9 * x, { contraction: 0.7 })).toMatchObject({ status: 'stalled', iterations: 2 });
  expect(run(() => 0)).toMatchObject({ converged: true, iterations: 2 });
  expect(run((x) => x / 2, { isSettled: smallStep(2 ** -10, 1) }).iterations).toBe(11);
});
