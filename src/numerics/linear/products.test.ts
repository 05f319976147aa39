import { expect, it } from 'vitest';
import { complexHalves, toComplexMatrix } from './complex-matrix';
import { createMatrix, identityMatrix, matrixFromRows, submatrix, transpose } from './matrix';
import { addKronecker, combineRows, kronecker, multiply, multiplyVector } from './products';
import { applyAlongAxis, applyAlongAxisComplex, applyKronecker } from './tensor';
import {
  complexDistance,
  distance,
  forRandomSizes,
  plainComplexProduct,
  plainProduct,
  randomComplex,
  randomMatrix,
} from './test-support';

const wide = matrixFromRows([
  [1, 2, 3],
  [4, 5, 6],
]);

it('lays matrices out row by row', () => {
  expect([...transpose(wide).data]).toEqual([1, 4, 2, 5, 3, 6]);
  expect([...submatrix(wide, [1, 2], [1, 3]).data]).toEqual([5, 6]);
  expect([...complexHalves(wide.data).im]).toEqual([4, 5, 6]);
  expect([...kronecker(matrixFromRows([[1, 10]]), wide).data]).toEqual([1, 2, 3, 10, 20, 30, 4, 5, 6, 40, 50, 60]);
});

it('adds a Kronecker product to what is there', () => {
  const target = identityMatrix(2);
  addKronecker(target, 2, matrixFromRows([[1, 3]]), matrixFromRows([[1], [5]]));
  expect([...target.data]).toEqual([3, 6, 10, 31]);
});

it('multiplies as the definition says, overwriting `out`', () => {
  forRandomSizes(11, (random, l, m, n) => {
    const [a, b] = [randomMatrix(random, l, m), randomMatrix(random, m, n)];
    const [x, y] = [random.normals(m), random.normals(l)];
    expect(distance(multiply(a, b).data, plainProduct(a, b.data))).toBeLessThan(1e-13);
    expect(distance(multiplyVector(a, x, random.normals(l)), plainProduct(a, x))).toBeLessThan(1e-13);
    expect(distance(combineRows(a, y, random.normals(m)), plainProduct(transpose(a), y))).toBeLessThan(1e-13);
  });
});

it('applies one matrix to each axis as their Kronecker product does', () => {
  forRandomSizes(6, (random, l, m, n) => {
    const [a, b, c] = [randomMatrix(random, m, l), randomMatrix(random, n, m), randomMatrix(random, l, n)];
    const tensor = random.normals(l * m * n);
    const expected = plainProduct(kronecker(kronecker(a, b), c), tensor);
    expect(distance(applyKronecker([a, b, c], tensor), expected)).toBeLessThan(1e-12);
  });
});

it('applies real and complex matrices to the middle axis of a complex tensor', () => {
  forRandomSizes(5, (random, l, m, n) => {
    const [real, complex] = [randomMatrix(random, 3, m), randomComplex(random, 3, m)];
    const tensor = randomComplex(random, l * m * n, 1);
    const expand = (part) => kronecker(kronecker(identityMatrix(l), createMatrix(3, m, part)), identityMatrix(n)).data;
    for (const [given, { re, im }] of [
      [real, toComplexMatrix(real)],
      [complex, complex],
    ]) {
      const full = { rows: 3 * l * n, columns: l * m * n, re: expand(re), im: expand(im) };
      const result = applyAlongAxisComplex(given, tensor, [l, m, n], 1, randomComplex(random, full.rows, 1));
      expect(complexDistance(result, plainComplexProduct(full, tensor))).toBeLessThan(1e-13);
    }
  });
});

it('names sizes that do not fit', () => {
  expect(() => multiply(wide, wide)).toThrow('2 × 3 matrix by a 2 × 3');
  expect(() => multiplyVector(wide, new Float64Array(2))).toThrow('Expected 3 values');
  expect(() => matrixFromRows([[1, 2], [3]])).toThrow('Expected 2 values');
  expect(() => applyAlongAxis(wide, wide.data, [2, 3], 0)).toThrow('axis 0');
  expect(() => addKronecker(wide, 1, wide, wide)).toThrow('does not fit');
});
