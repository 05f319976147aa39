import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asOwnProblem } from '../../engine/edit';
import { run } from '../../engine/run';
import { gamma } from '../../numerics/special/gamma';
import { study } from './definition';
import { createMesh } from './mesh';
import { rieszPotential } from './riesz-potential';
import { solve } from './solver';

const solved = (set, example = 'custom') => run({ study, solve }, { example, set });
const SEEDED = { seed: 11, numRuns: 15 };
const betas = fc.integer({ min: 101, max: 200 }).map((hundredths) => hundredths / 100);

describe('the space operator', () => {
  test.each([0.01, 0.5, 0.99])('integrates a constant exactly at order %s', (mu) => {
    const mesh = createMesh({ xMin: 0, xMax: 3, nx: 6, degree: 2 });
    const { data } = rieszPotential(mu, mesh);
    const total = data.reduce(
      (sum, entry, k) => (k % 3 === 0 && Math.floor(k / mesh.size) % 3 === 0 ? sum + entry : sum),
      0,
    );
    expect(mesh.width * total).toBeCloseTo(3 ** (mu + 1) / gamma(mu + 2) / Math.cos((Math.PI * mu) / 2), 10);
  });

  test('is mirrored by taking the fluxes from the other side', () => {
    fc.assert(
      fc.property(
        betas,
        fc.integer({ min: 0, max: 4 }),
        fc.constantFrom('paper', 'symmetric'),
        (beta, degree, method) => {
          const set = { beta, degree, method, nx: 5, nt: 8, epsilon: 0.3 };
          const left = solved({ ...set, initial: '(1-x^2)*exp(x)', probeX: 0.3 });
          const right = solved({ ...set, initial: '(1-x^2)*exp(-x)', probeX: -0.3, flux: '-u^2/2', fluxSide: 'right' });
          expect(right.metrics.probe).toBeCloseTo(left.metrics.probe, 8);
        },
      ),
      SEEDED,
    );
  });

  test('never lets the norm pass its initial value, in the symmetric form', () => {
    fc.assert(
      fc.property(betas, fc.constantFrom('convection', 'schrodinger'), (beta, equation) => {
        const { norm } = solved({
          beta,
          equation,
          method: 'symmetric',
          initial: 'sign(x)',
          nx: 8,
          nt: 20,
          T: 0.01,
        }).metrics;
        expect(norm).toBeLessThan(Math.SQRT2);
      }),
      SEEDED,
    );
  });

  test('scales with the domain', () => {
    const wide = solved({
      xMin: 1,
      xMax: 5,
      probeX: 3.5,
      initial: '(1-(x-3)^2/4)^4',
      flux: 'u^2',
      epsilon: 0.05 * 2 ** 1.2,
    });
    expect(wide.metrics.probe).toBeCloseTo(solved({ probeX: 0.25 }).metrics.probe, 8);
  });
});

describe('a step', () => {
  test('conserves mass in the convection of a pulse that is far from the ends', () => {
    const { values } = solved({
      beta: 2,
      epsilon: 0.001,
      initial: 'exp(-60*x^2)',
      degree: 0,
      nx: 120,
      nt: 20,
      T: 0.02,
      tilt: 5,
    })
      .figures()
      .at(-1);
    const mass = (row) => row.reduce((sum, value) => sum + value);
    expect(mass(values.subarray(-120)) / mass(values.subarray(0, 120))).toBeCloseTo(1, 9);
  });

  test('is solved by Newton’s method when the coupling is strong', () => {
    const [memory, u, v] = ['2*sqrt(t/pi)*(1-x^2)', '(1+t)*(1-x^2)', 'i*(2+t)*(1-x^2)'];
    const set = {
      equation: 'coupled',
      nq: 1,
      weight: '1',
      beta: 2,
      nx: 4,
      nt: 10,
      epsilonV: 0.2,
      potential: '-9*m1-m2',
      potentialV: '(i-5)*(m1+m2)',
      initial: '1-x^2',
      initialV: '2*i*(1-x^2)',
      exact: u,
      exactV: v,
      source: `i*${memory}-2*epsilon*(1+t)-(9*abs(${u})^2+abs(${v})^2)*${u}`,
      sourceV: `-${memory}-2*i*epsilonV*(2+t)+(i-5)*(abs(${u})^2+abs(${v})^2)*${v}`,
    };
    const { errorMax, errorMaxV } = solved(set).metrics;
    expect(Math.max(errorMax, errorMaxV)).toBeLessThan(1e-9);
  });

  test('that has no solution ends the run with a warning', () => {
    const result = solved({ flux: 'sqrt(2-u)', source: 't<0.25 ? 0 : 1000', nx: 6, nt: 10 });
    expect(result.warnings().join()).toMatch(/stops at t = 0.25: Newton’s method/);
    expect(result.metrics).toEqual({});
    expect(result.figures()[0].frames.values.at(-1)).toBe(0.2);
  });
});

describe('input', () => {
  test.each([{ tilt: 3, T: 1 }, { weight: '1+2s*sin(s)' }])(
    '%o stays the same problem when an example is edited',
    (set) => {
      const scene = { example: 'ex3', set: { ...set, beta: 1.7, nt: 10 } };
      const [original, edited] = [scene, asOwnProblem(study, scene)].map((each) => run({ study, solve }, each).metrics);
      expect(edited.errorL2 / original.errorL2).toBeCloseTo(1, 6);
    },
  );

  test.each([
    [{ weight: 's-0.5' }, /weight must not be negative, but is −0.49 at s = 0.01/],
    [{ weight: '0' }, /weight must be positive somewhere/],
    [{ nx: 201 }, /at most 600, not 603/],
    [{ xMin: 1 }, /xMax must be above xMin/],
    [{ initial: 'i*x' }, /initial: must be real/],
  ])('%o is refused', (set, message) => {
    expect(() => solved(set)).toThrow(message);
  });
});
