import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspectTable } from './inspect-table';

const WANTED = ['x', 'g'];

test('a clear table is stored under the study’s own names, and summarised under the file’s', () => {
  const { summary, measurements } = inspectTable('Run 4\nvalue;position\n0,25;1\n-2,5;0\n', WANTED);
  expect(measurements).toBe('x,g\n1,0.25\n0,-2.5\n');
  expect(summary).toMatchObject({ names: ['value', 'position'], columns: [1, 0], rowCount: 2, decimalMark: ',' });
  expect(summary.ranges).toEqual([
    [-2.5, 0.25],
    [0, 1],
  ]);
});

test('a doubt is settled by a choice, never by a guess', () => {
  const text = 'a;b;c\n0;1,234;5\n1;2,345;6\n';
  const unclear = inspectTable(text, WANTED);
  expect(unclear.fault).toMatch(/^line 2: .* could be 1234 or 1.234/);
  expect(unclear.lines.find(({ faulty }) => faulty).text).toBe('0;1,234;5');
  const wide = inspectTable(text, WANTED, { decimalMark: ',' });
  expect([wide.measurements, wide.summary.columns]).toEqual([undefined, [-1, -1]]);
  expect(inspectTable(text, WANTED, { decimalMark: ',', columns: [0, -1] }).fault).toMatch(/choose/);
  expect(inspectTable(text, WANTED, { decimalMark: '.', columns: [0, 1] }).measurements).toBe('x,g\n0,1234\n1,2345\n');
});

test('faults among the points name the lines of the user’s file', () => {
  expect(inspectTable('# a\n# b\nx g\n0 1\n\n1 2\n0 3\n', WANTED).fault).toMatch(/^line 7: .* but 1 on line 4;/);
  expect(inspectTable('0 0 1\n1 0 1\n0 1 1\n', ['x', 't', 'u']).fault).toContain('none for (x = 1, t = 1)');
});

test('any text gives a fault, or measurements that read back as themselves', () => {
  const piece = fc.constantFrom('0', '1', '2.5', '3,5', '-1e3', ',', ';', '\t', ' ', '\n', '\n', 'x', '"', '#');
  const rows = fc.array(fc.tuple(fc.double({ noNaN: true }), fc.integer())).map((all) => all.join('\n'));
  const contents = fc.oneof(fc.string({ unit: piece, maxLength: 40, size: 'max' }), rows, fc.uint8Array());
  const settles = (content) => {
    const { measurements, fault } = inspectTable(content, WANTED);
    if (measurements === undefined) expect(fault).toMatch(/[a-z]+ [a-z]+/);
    else expect(inspectTable(measurements, WANTED).measurements).toBe(measurements);
  };
  fc.assert(fc.property(contents, settles), { seed: 4, numRuns: 600 });
});
