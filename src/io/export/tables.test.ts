import Papa from 'papaparse';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { toCsv } from './csv';
import { figureTable, rowsPerFrame } from './figure-table';
import { latexText, toLatex } from './latex';
import { withResolution } from './png-resolution';
import { sampleMeasurements } from './result-tables';

const array = (...values) => Float64Array.from(values);
const frames = { label: 't', values: array(0, 5) };
const curves = {
  kind: 'curves',
  x: { label: 'x' },
  frames,
  series: [
    { label: 'u_{h}', x: array(0, 1), y: array(1, 2, 3, NaN), imag: array(5, 6, 7, 8) },
    { label: 'Band', x: array(0, 1), y: array(9, 9), lower: array(-9, -9) },
    { label: 'Probe', x: array(0.5), y: array(4) },
  ],
};
const field = {
  kind: 'field',
  id: 'data',
  x: { label: 'x', values: array(0, 1) },
  y: { label: 't', values: array(7, 8, 9) },
  z: { label: 'u' },
  values: array(1, 2, 3, 4, 5, 6),
};

test('curves share their points where they can, and frames follow one another', () => {
  expect(toCsv(figureTable(curves)).split('\n')).toEqual([
    't,x,u_h (real),u_h (imaginary),Band (lower),Band (upper),x of Probe,Probe',
    '0,0,1,5,-9,9,0.5,4',
    '0,1,2,6,-9,9,,',
    '5,0,3,7,-9,9,0.5,4',
    '5,1,,8,-9,9,,',
    '',
  ]);
  expect(figureTable(curves, 1).rows[0]).toEqual([0, 3, 7, -9, 9, 0.5, 4]);
  expect([curves, field].map(rowsPerFrame)).toEqual([2, 6]);
});

test('a field has a row for each node, as a table of measurements does', () => {
  const text = 'x,t,u\n0,7,1\n1,7,2\n0,8,3\n1,8,4\n0,9,5\n1,9,6\n';
  expect(toCsv(figureTable(field))).toBe(text);
  expect(sampleMeasurements([field], ['x', 't', 'u'])).toBe(text);
});

test('text cannot become a spreadsheet formula, and numbers keep their sign and digits', () => {
  const texts = ['=1+1', '+A1', '-A1', '@SUM(A1)', ' =1', '\t=1', '＝1', 'a;=1', 'a\n=1'];
  const csv = toCsv({ columns: texts, rows: [texts] });
  for (const delimiter of [',', ';', '\t']) {
    const cells = Papa.parse(csv, { delimiter }).data.flat();
    expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
  }
  expect(toCsv({ columns: ['a, "b"'], rows: [[-(0.1 + 0.2)]] })).toBe('"a, ""b"""\n-0.30000000000000004\n');
});

test.each([
  ['5% & #1 a_b $', '5\\% \\& \\#1 a\\_b \\$'],
  ['\\input{a}^^5c~', '\\textbackslash{}input\\{a\\}\\textasciicircum{}\\textasciicircum{}5c\\textasciitilde{}'],
  ['L^{2} of u_{\\α}', 'L\\textsuperscript{2} of u\\textsubscript{\\textbackslash{}\\ensuremath{\\alpha}}'],
  ['<10⁻⁵', '\\ensuremath{<}10\\textsuperscript{\\ensuremath{-}5}'],
  ['a\n\nb', 'a b'],
])('%j is escaped for LaTeX', (text, latex) => expect(latexText(text)).toBe(latex));

test('a LaTeX table aligns its numbers, and a row cannot pass for an argument', () => {
  const latex = toLatex({
    columns: ['Run', 'n', 'e'],
    rows: [
      ['a', 8328, -1.234567e-5],
      ['[0, 1]', null, 0.5],
    ],
  });
  expect(latex).toContain('\\begin{tabular}{lrr}');
  expect(latex).toContain('a & $8328$ & $-1.2346 \\times 10^{-5}$ \\\\\n  {}[0, 1] &  & $0.5$ \\\\');
});

test('a PNG is marked with its resolution after its header', () => {
  const png = Uint8Array.from({ length: 40 }, (_, k) => k);
  const marked = Buffer.from(withResolution(png, 300));
  expect(marked.toString('hex', 33, 50)).toBe('000000097048597300002e2300002e2301');
  expect(marked.readUInt32BE(50)).toBe(crc32(marked.subarray(37, 50)));
  expect([...marked.subarray(0, 33), ...marked.subarray(54)]).toEqual([...png]);
});
