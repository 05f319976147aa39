import { expect, test } from 'vitest';
import { distance, randomMatrix } from '../linear/test-support';
import { Random } from '../random';
import { realSpectrum } from './fourier';
import { rowSignals, rowSpectra } from './real-rows';

test.each([1, 4, 5])('%i rows have the spectra of single transforms, and come back from them', (rows) => {
  const { data } = randomMatrix(new Random(rows), rows, 16);
  const spectra = rowSpectra(data, 16);
  for (let row = 0; row < rows; row++) {
    const single = realSpectrum(data.subarray(16 * row, 16 * row + 16));
    for (const part of ['re', 'im']) {
      expect(distance(spectra[part].subarray(9 * row, 9 * row + 9), single[part].subarray(0, 9))).toBeLessThan(1e-13);
    }
  }
  const back = new Float64Array(data.length);
  rowSignals(spectra, 16, back);
  expect(distance(back, data)).toBeLessThan(1e-14);
});
