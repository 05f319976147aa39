import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FormulaError } from './formula-error';
import { readNumber } from './number';
import { readPlainNumber } from './plain-number';

it.each([
  ['1e-3', 0.001],
  ['1/3', 1 / 3],
  ['pi/2', Math.PI / 2],
  [' 0,5 ', 0.5],
  ['0,125', 0.125],
  ['−2', -2],
])('reads %s', (text, value) => expect(readNumber(text)).toBe(value));

it.each(['', ' ', '1,000', '1 000', '1,2,3', '0x10', 'Infinity', 'NaN', '1/0', '1e999', '1e', 'i', 'x', '5%'])(
  'refuses "%s"',
  (text) => {
    expect(readPlainNumber(text)).toBeUndefined();
    expect(() => readNumber(text)).toThrow(FormulaError);
  },
);

it('offers both readings of 1,000', () => expect(() => readNumber('1,000')).toThrow('1000 or 1.000'));

it('reads any decimal back exactly', () => {
  const property = fc.property(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    (value) => readPlainNumber(String(value)) === value,
  );
  fc.assert(property, { seed: 3 });
});
