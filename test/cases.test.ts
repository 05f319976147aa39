import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { measure } from '../src/engine/analysis/measure';
import { describeScene, eachStudy } from './support/studies';

describe.each(eachStudy)('%s', (id, runnable) => {
  const cases = JSON.parse(readFileSync(new URL(`../src/studies/${id}/cases.json`, import.meta.url), 'utf8'));

  test.each(cases.map((entry) => [describeScene(entry), entry]))('%s', (_, entry) => {
    const metrics = measure(runnable, entry);
    for (const [name, { value, rtol = 0, atol = 0, min = -Infinity, max = Infinity }] of Object.entries(entry.expect)) {
      const slack = atol + rtol * Math.abs(value);
      expect(metrics[name], name).toBeGreaterThanOrEqual(value === undefined ? min : Math.max(min, value - slack));
      expect(metrics[name], name).toBeLessThanOrEqual(value === undefined ? max : Math.min(max, value + slack));
    }
  });
});
