import { describe, expect, test } from 'vitest';
import { offered, resolve } from '../src/engine/resolve';
import { run } from '../src/engine/run';
import { StageCache } from '../src/engine/stage-cache';
import { expectWellFormed } from './support/figures';
import { eachStudy } from './support/studies';

const inverseStudies = eachStudy.filter(([, { study }]) => study.category === 'inverse');

/** Records which stages are computed. */
class WatchedCache extends StageCache {
  computed = [];

  get(name, inputs, compute) {
    return super.get(name, inputs, () => (this.computed.push(name), compute()));
  }
}

/** The figure `data` as a table: a row for each point of its first curve, or for each cell of its field. */
function csvOf(figure) {
  if (figure.kind === 'field') {
    const [x, t] = [figure.x.values, figure.y.values];
    return Array.from(
      figure.values,
      (value, at) => `${x[at % x.length]},${t[Math.floor(at / x.length)]},${value}`,
    ).join('\n');
  }
  const [{ x, y, role }] = figure.series;
  expect(role).toBe('data');
  return Array.from(x, (at, i) => `${at},${y[i]}`).join('\n');
}

const dataFigureOf = (result) => result.figures().find(({ id }) => id === 'data');

describe.each(inverseStudies)('%s', (_, runnable) => {
  const { study } = runnable;
  const { parameters } = study;
  const { id: example } = study.examples[0];
  const choices = (name, scene) => offered(parameters[name], resolve(study, scene).values).map(({ id }) => id);

  describe.each(study.examples.map(({ id }) => id))('%s', (example) => {
    test.each(choices('method', { example }))('%s works with every rule, and none beats the best', (method) => {
      const errors = {};
      for (const rule of choices('rule', { example, set: { method } })) {
        const result = run(runnable, { example, set: { method, rule } });
        const warnings = result.warnings();
        expect(warnings.join(), rule).not.toMatch(/NaN|undefined|Infinity|is left out/);
        if (warnings.length === 0) expect(result.metrics, rule).toHaveProperty('residual');
        for (const warning of warnings) expect(warning, rule).toMatch(/\w+ \w+ \w+/);
        errors[rule] = result.metrics.errorRel;
        if (rule === 'best') expectWellFormed([...result.workbench()], { drawn: true });
      }
      for (const [rule, error] of Object.entries('best' in errors ? errors : {})) {
        expect(errors.best, rule).toBeLessThanOrEqual(error * (1 + 1e-6));
      }
    });

    // A table of two columns holds the data of one sensor only.
    const { values } = resolve(study, { example });
    if ((values.sensors ?? 'point') !== 'point') return;
    test('gives the same reconstruction from its own exported data', () => {
      // Noise in a source is not part of the data.
      const set = 'sourceNoise' in parameters ? { sourceNoise: 0 } : {};
      const original = run(runnable, { example, set });

      const stated = 'delta' in parameters ? { delta: original.metrics.noiseNorm } : {};
      const imported = run(runnable, {
        example,
        set: { ...set, ...stated, measurements: csvOf(dataFigureOf(original)) },
      });
      for (const metric of ['regParam', 'residual', 'errorRel']) {
        expect(imported.metrics[metric] / original.metrics[metric], metric).toBeCloseTo(1, 7);
      }
    });
  });

  test('refuses data too large to square, and says which', () => {
    const measurements = csvOf(dataFigureOf(run(runnable, { example }))).replace(/[^,]+$/gm, '1e200');
    expect(() => run(runnable, { example, set: { measurements } })).toThrow(/^measurements: .*too large to square/);
    if (!('observed' in parameters)) return;
    expect(() => run(runnable, { example: 'custom', set: { observed: '1e200' } })).toThrow(
      /^observed: .*too large to square/,
    );
  });

  if (!('band' in parameters) || !choices('rule', { example }).includes('best')) return;

  test('repeats no costly stage when the parameter, rule, method or noise moves', () => {
    const cache = new WatchedCache();
    const visit = (set) => {
      const result = run(runnable, { example, set }, { cache });
      return [result.figures(), result.workbench()];
    };
    visit({});
    cache.computed = [];
    [{ rule: 'manual', reg: 3 }, { rule: 'gcv' }, { method: 'truncation' }, { noise: 0.02, seed: 2 }].forEach(visit);
    expect(cache.computed).toEqual([]);
  });

  test('draws what a click on a curve or a row then gives', () => {
    const figures = run(runnable, { example }).workbench();
    const { picks, y } = figures.find(({ id }) => id === 'error-curve').series[0];
    const middle = picks.length >> 1;
    const picked = run(runnable, { example, set: { rule: 'manual', reg: picks[middle] } });
    expect(picked.metrics.errorRel / y[middle]).toBeCloseTo(1, 7);
    for (const { apply, cells } of figures.find(({ id }) => id === 'rules').rows) {
      expect(run(runnable, { example, set: apply }).metrics.regParam).toBe(cells[1]);
    }
  });

  test('gives each rule a colour of its own', () => {
    const { rows } = run(runnable, { example })
      .workbench()
      .find(({ id }) => id === 'rules');
    expect(new Set(rows.map(({ colour }) => colour)).size).toBe(rows.length);
  });

  test('fills in the contest and the rate plot', () => {
    const figures = [...run(runnable, { example }).survey()].at(-1);
    expectWellFormed(figures, { drawn: true });
    expect(figures.map(({ id }) => id)).toEqual(['contest', 'rate']);
    expect(Math.min(...figures[0].series.flatMap(({ x }) => [...x]))).toBeGreaterThan(1 - 1e-6);
  });
});
