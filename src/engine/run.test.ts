import { describe, expect, test, vi } from 'vitest';
import { study } from '../../test/support/toy-study';
import { formatComputed, formatNumber, formatPercent } from './format';
import { run } from './run';
import { StageCache } from './stage-cache';
import { thinFigure } from './thin';

function toy() {
  const compute = vi.fn((source, context) => {
    context.warn('Mind the stage.');
    return source.sample(Float64Array.of(0, 2))[1];
  });
  const solve = (values, context) => {
    const source = context.formula('source');
    return {
      metrics: { value: context.stage('sampled', [source], () => compute(source, context)), ratio: 1 / values.theta },
    };
  };
  const cache = new StageCache();
  return { compute, solved: (set, example = 'custom') => run({ study, solve }, { example, set }, { cache }) };
}

describe('run', () => {
  test('repeats a stage only when a formula or a parameter that it names has changed, and keeps its warnings', () => {
    const { compute, solved } = toy();
    solved({ theta: 0.1 });
    expect(solved({ theta: 0.2 }).warnings()).toEqual(['Mind the stage.']);
    expect(compute).toHaveBeenCalledTimes(1);
    expect(solved({ beta: 1 }).metrics.value).toBe(2);
    expect(compute).toHaveBeenCalledTimes(2);
  });

  test('puts words in the place of a metric that is not finite', () => {
    const result = toy().solved({});
    expect(result.metrics).toEqual({ value: 3 });
    expect(result.warnings()[1]).toMatch(/Ratio.*infinite/);
  });

  test('names the formula at fault, and the place', () => {
    expect(() => toy().solved({ source: 'btea*x' })).toThrow(/^source: unknown name `btea`; did you mean `beta`/);
    expect(() => toy().solved({ source: '1/x' })).toThrow(/^source: .*not finite at x = 0/);
  });

  test('refuses an excessive run before any work', () => {
    const { compute, solved } = toy();
    expect(() => solved({ nx: 1e10 })).toThrow('this run would take about 2.8 h, and the limit is 30 min: lower nx');
    expect(() => solved({ nx: 1e11 })).toThrow(/10000 MB of memory/);
    expect(compute).not.toHaveBeenCalled();
  });

  test('says when an example ignores a value', () => {
    const result = toy().solved({ source: '7' }, 'ex1');
    expect(result.metrics.value).toBe(4);
    expect(result.warnings()[0]).toBe('The example ex1 has no use for source.');
  });
});

test('the stage cache is bounded, and keeps what is in use', () => {
  const cache = new StageCache();
  const steady = vi.fn();
  for (let k = 0; k < 500; k++) {
    cache.get('steady', [], steady);
    cache.get(`stage ${k % 50}`, [k], () => k);
  }
  expect(steady).toHaveBeenCalledTimes(1);
  expect(cache.size).toBeLessThanOrEqual(32);
});

test('thinning keeps a spike and both ends, and never hands over the solver’s arrays', () => {
  const x = Float64Array.from({ length: 60_000 }, (_, k) => k);
  const y = x.map((k) => (k === 31_337 ? 5 : 0));
  const { figure, buffers } = thinFigure({
    kind: 'curves',
    series: [
      { x, y },
      { x: x.subarray(0, 3), y: y.subarray(0, 3) },
    ],
  });
  const [thin] = figure.series;
  expect(thin.x.length).toBeLessThan(2500);
  expect([thin.x[0], thin.x[thin.y.indexOf(5)], thin.x.at(-1)]).toEqual([0, 31_337, 59_999]);
  expect(new Set([...buffers, x.buffer, y.buffer]).size).toBe(6);
});

test('numbers are written for people', () => {
  expect([8328, 0.031234, -8.2e-5, 1e-9, 123456.7, 0, NaN].map((value) => formatNumber(value))).toEqual([
    '8,328',
    '0.0312',
    '−8.2×10⁻⁵',
    '10⁻⁹',
    '1.23×10⁵',
    '0',
    'no value',
  ]);
  expect([1.00001, -1e-5, 3.4e-4, 128].map((value) => formatComputed(value, 4))).toEqual([
    '1.000',
    '−1.000×10⁻⁵',
    '3.400×10⁻⁴',
    '128',
  ]);
  expect([0.031, 1.62].map((value) => formatPercent(value))).toEqual(['3.1%', '162%']);
});
