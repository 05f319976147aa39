import { expect, it } from 'vitest';
import { Random } from './random';
import { mean, quantiles } from './statistics';
import { dot, rootMeanSquare } from './vector';

// From a separate implementation. Every shared link with noise in it depends on these: never update them.
it.each([
  [1, 0, [0.3946724931250869, 0.1477500889354657], [1.712940785003619, -0.9666994661982361]],
  [2, 0, [0.25286908839231226, 0.1296618378435116], [0.6702291398568676, 0.15584739920432547]],
  [1, 1, [0.9758595710449579, 0.5015199633895496], [-0.12618342277539366, -0.9769824251733494]],
  [-5, 0, [0.626561908310481, 0.580115150770993], [-0.6449772794832954, 1.4591381409989699]],
  [9007199254740991, 0, [0.2871189810310325, 0.1540904543499252], [2.321540166506439, 0.7836096588086175]],
])('always draws the same from seed %i, stream %i', (seed, stream, uniforms, normals) => {
  const random = new Random(seed, stream);
  expect([random.uniform(), random.openUniform()]).toEqual(uniforms);
  expect([...random.normals(2)]).toEqual(normals);
});

it('gives unrelated first draws for consecutive seeds', () => {
  const draws = Array.from({ length: 10_001 }, (_, seed) => new Random(seed).uniform() - 0.5);
  expect(Math.abs(mean(draws))).toBeLessThan(0.01);
  expect(Math.abs((12 * dot(draws.slice(1), draws)) / 10_000)).toBeLessThan(0.03);
});

it('draws from the stated distributions', () => {
  const normals = new Random(7).normals(200_000);
  expect(rootMeanSquare(normals)).toBeCloseTo(1, 2);
  expect(quantiles(normals, [0.975])[0]).toBeCloseTo(1.96, 1);
  expect(quantiles(new Random(7).uniforms(200_000), [0.3])[0]).toBeCloseTo(0.3, 2);
});

it('refuses a seed that is not whole', () => {
  expect(() => new Random(1.5)).toThrow(/whole number/);
});
