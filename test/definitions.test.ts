import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { CONSENT_SECONDS } from '../src/engine/cost';
import { evaluate } from '../src/engine/parameter';
import { isShown, resolve } from '../src/engine/resolve';
import { sliderStops } from '../src/engine/slider';
import { LINK_KEYS } from '../src/io/link/keys';
import { eachStudy } from './support/studies';

const typeset = (tex) => katex.renderToString(tex, { throwOnError: true, strict: 'ignore', displayMode: true });

describe.each(eachStudy)('%s', (id, { study }) => {
  test('is complete', () => {
    expect(study.id).toBe(id);
    expect(study.prompts.length).toBeGreaterThanOrEqual(2);
    expect(study.notes.length).toBeGreaterThanOrEqual(2);
    expect(Object.values(study.metrics).some(({ headline }) => headline)).toBe(true);
    expect(Object.keys(study.parameters).filter((name) => LINK_KEYS.includes(name))).toEqual([]);
    if (study.citation) expect(study.paper?.tables.length).toBeGreaterThan(0);
  });

  test('has TeX that typesets', () => {
    const texts = [...study.notes, ...study.prompts].map(({ text }) => text).concat(study.paper?.summary ?? []);
    for (const text of texts) {
      expect(text.split('$').length % 2, text).toBe(1);
      expect(text, 'a backslash was read as an escape').not.toMatch(/[\t\f\v\r\b]/);
      for (const [, , tex] of text.matchAll(/(\$\$?)([^$]+)\1/g)) expect(() => typeset(tex)).not.toThrow();
    }
  });

  test.each(study.examples.map((example) => example.id))('%s opens with a few usable controls', (example) => {
    const { values, problems } = resolve(study, { example });
    expect(problems).toEqual([]);
    expect(study.cost(values).seconds).toBeLessThan(CONSENT_SECONDS / 10);
    expect(() => typeset(evaluate(study.equation, values))).not.toThrow();
    const shown = Object.entries(study.parameters).filter(([, parameter]) => isShown(parameter, values));
    expect(shown.filter(([, { open, group }]) => open && group !== 'problem').length).toBeLessThanOrEqual(6);
    for (const [name, parameter] of shown) {
      expect(() => typeset(evaluate(parameter.symbol ?? '', values))).not.toThrow();
      if (parameter.slider) expect(sliderStops(parameter, values).length, name).toBeGreaterThan(1);
    }
  });
});
