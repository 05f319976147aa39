import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeBytes } from './decode';
import { MAX_BYTES, MAX_ROWS } from './limits';
import { readTable } from './read';
import { readCurve, readSurface } from './samples';
import { selectColumns, writeMeasurements } from './select';
import { TableError } from './table-error';

const array = (...values) => Float64Array.from(values);
const curve = (text) => readCurve(text, ['x', 'g']);
const surface = (text) => readSurface(text, ['x', 't', 'value']);

describe('one table, however it was saved', () => {
  it.each(
    Object.entries({
      'full-width digits': '０,１．５\n0.5,－２\n1,0.25',
      'no header': '0,1.5\n0.5,-2\n1,0.25',
      'semicolons and decimal commas': 'sep=;\r\nx;g\r\n0;1,5\r\n0,5;-2\r\n1;0,25\r\n',
      'tabs and old Mac line ends': 'Run 3 of 5\rx\tg\r0\t1,5\r0,5\t−2\r1\t0,25',
      Fortran: '  g (K)   x (m)\n 1.5D+00  0.\n-2.0d0  5.0E-01\n 0.25+000  1.',
      NumPy: '# g x\n1.5 0\n-2 0.5 # checked\n0.25 1',
      'commas with spaces': '"g", "x"\n1.5, 0\n-2, 0.5\n0.25, 1',
      'quoted decimal commas': '"x","g"\n"0","1,5"\n"0,5","-2"\n"1","0,25"',
      'titles, units and a footer':
        '"Rod, run 2\nalpha,0.5\n\ng,x\nK,m\n1.5,0\n\n% pause\n-2,0.5\n0.25,1\nTotal,1.5\nEnd',
      'empty rows and columns': ',,,\n,x,,g,\n,0,,1.5,\n,,,,\n,0.5,,-2,\n,1,,0.25,',
      'a pandas index': ',a,b\n2,1,0.25\n0,0,1.5\n7,0.5,-2',
      'pandas without names': ',0,1\n0,0,1.5\n1,0.5,-2\n2,1,0.25',
      'R row names': '"a" "b"\n"1" 0 1.5\n"2" 0.5 -2\n"3" 1 0.25',
      'text columns': 'date,x,g,note\n2020-01-01,0,1.5,"two\nlines"\n2020-01-02,0.5,-2,"a, b"\n2020-01-03,1,0.25,',
      'a spare column with gaps': 'x,sigma,g\n0,,1.5\n0.5,NaN,-2\n1,0.1,0.25',
      'two files joined': 'x,g\n0,1.5\n0.5,-2\nx,g\n0.5,-2\n1,0.25\n\x1a',
      Markdown: '| x | g |\n|---|---|\n| 0 | 1.5 |\n| 0.5 | -2 |\n| 1 | 0.25 |',
    }),
  )('%s', (_, text) => expect(curve(text)).toEqual({ x: array(0, 0.5, 1), y: array(1.5, -2, 0.25) }));

  it('reports what it did', () => {
    const { names, lines, notes } = readTable('Rod\n;x;g\n0;0;1,5\n\n1;1;1.234,5');
    expect([names, lines]).toEqual([
      ['x', 'g'],
      [3, 5],
    ]);
    expect(notes.join(' ')).toMatch(/semicolons.*decimal comma.*line 2.*line 1.*row numbers/);
  });

  it('decodes UTF-8, UTF-16 and Windows-1252, and refuses binary files', () => {
    const text = 'x (µm),g\n0,–1\n1,2\n';
    for (const marked of [text, `\ufeff${text}`]) {
      const files = [Buffer.from(marked), Buffer.from(marked, 'utf16le'), Buffer.from(marked, 'utf16le').swap16()];
      expect(files.map(decodeBytes)).toEqual([text, text, text]);
    }
    expect(decodeBytes(Buffer.from(text.replace('–', '\x96'), 'latin1'))).toBe(text);
    expect(() => decodeBytes(Buffer.from('PK\x03\x04'))).toThrow('.xlsx');
    expect(() => decodeBytes(Uint8Array.of(1, 2, 3, 200))).toThrow('binary');
  });
});

describe('faults', () => {
  it.each([
    ['', 'empty'],
    ['x\n1\n2', 'two columns'],
    ['x,g\n0,1', 'two different values of x'],
    ['x,g\n0,\n1,2\n2,3', 'line 2: `g` has no value'],
    ['x,g\n0,1\n1,2\n2', 'line 4: it has 1 cell'],
    ['x,g\nabc,1\n1,2\n2,3', 'line 2: `abc`'],
    ['0,1\n#N/A,2\n2,3', 'line 2: `#N/A`'],
    ['0,1\n1,NaN\n2,3', 'line 2: `NaN`'],
    ['x,g,sigma\n0,,1\n1,,1', 'line 2: `g` has no value'],
    ['a,b,c\n0,(1.5),1\n1,(2),1', 'choose'],
    ['x,g\nO,1\n\n1,2\n2,3', 'line 2: `O`'],
    ['0,1\n1,1e999', 'line 2: `1e999`'],
    ['x,g,s\n0,5%,1\n1,6%,1', 'line 2: `5%`'],
    ['0,1\n1,2,5\n2,3', 'line 2: it has 3 cells'],
    ['0;1.5\n1;2,5', 'different decimal marks'],
    ['0;1,234\n1;2,500', 'line 1: `1,234` could be 1234 or 1.234'],
    ['0,5;1.250\n1;2', 'could be 1.25 or 1250'],
    ['a,b,c\n0,1,2\n1,2,3', '`a`, `b`, `c`; choose'],
    ['x,g\n1,0,5\n2,0,7', 'choose'],
    ['0,1\n1,2\n0,3', 'line 3: x = 0 has the value 3 here, but 1 on line 1'],
  ])('refuses %j', (text, words) => expect(() => curve(text)).toThrow(words));

  it('lets the caller settle what is ambiguous', () => {
    expect(readTable('0;1,234\n1;2,500', { decimalMark: ',' }).columns[1]).toEqual(array(1.234, 2.5));
    expect(readTable('0;1,234\n1;2,500', { decimalMark: '.' }).columns[1]).toEqual(array(1234, 2500));
    const table = readTable('a,b,c\n0,1,2\n1,2,3');
    expect(selectColumns(table, ['x', 'g'], [2, 0])).toEqual([array(2, 3), array(0, 1)]);
    expect(() => selectColumns(table, ['x', 'g'], [0, 0])).toThrow('twice');
  });

  it('names its limits', () => {
    expect(() => decodeBytes(new Uint8Array(MAX_BYTES + 1))).toThrow('32 MB');
    expect(() => readTable('1,2\n'.repeat(2 * MAX_ROWS))).toThrow('250,000 rows');
    expect(() => readTable('1,'.repeat(300))).toThrow('200 columns');
  });

  it('gives arbitrary text a table or a worded error', () => {
    const pieces = fc.constantFrom(
      ...'0|1|2.5|-3|1,234|x|g|t|NaN|Total|,|,|;| |\t|\n|\n|\r|"|#|0,1\n|1 2 3\n|,0,1\n'.split('|'),
    );
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(pieces, { maxLength: 30, size: 'max' }).map((parts) => parts.join('')),
    );
    const property = fc.property(texts, fc.constantFrom(curve, surface), (text, read) => {
      try {
        return Object.values(read(text)).every((values) => values.every(Number.isFinite));
      } catch (error) {
        if (!(error instanceof TableError)) throw error;
        return !error.message.includes('undefined');
      }
    });
    fc.assert(property, { seed: 4, numRuns: 5000 });
  });
});

describe('surfaces', () => {
  it('takes rows and columns in any order', () => {
    expect(surface('time,u,x\n1,4,0.3\n0,1,0\n1,3,0\n0,2,0.30000000000000004')).toEqual({
      x: array(0, 0.3),
      t: array(0, 1),
      values: array(1, 2, 3, 4),
    });
  });

  it('names what is missing', () => expect(() => surface('0 0 1\n1 0 2\n0 5 3')).toThrow('none for (x = 1, t = 5)'));
});

it('reads back what it writes, bit for bit', () => {
  const number = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(0, -0, 1, 1.234));
  const name = fc.oneof(fc.string(), fc.constantFrom('x', 'index', '1', 'Total', 'a 1 2 b'));
  const property = fc.property(
    fc.tuple(name, name, name),
    fc.array(fc.tuple(number, number, number), { minLength: 1 }),
    (names, rows) => {
      const columns = names.map((_, k) => Float64Array.from(rows, (row) => row[k]));
      expect(readTable(writeMeasurements(names, columns)).columns).toEqual(columns);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 500 });
});
