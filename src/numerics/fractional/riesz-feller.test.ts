import { expect, it } from 'vitest';
import { periodicGrid } from '../grid';
import { realSignal, realSpectrum } from '../transforms/fourier';
import { rieszFellerSymbol } from './riesz-feller';

it('scales a wave by |ξ|^β and shifts it by θπ/2', () => {
  const nodes = periodicGrid(-Math.PI, Math.PI, 12);
  const wave = realSpectrum(nodes.map((x) => Math.sin(2 * x)));
  const { re, im } = rieszFellerSymbol(1.4, 0.3, 12, 2 * Math.PI);
  const product = {
    re: re.map((_, k) => re[k] * wave.re[k] - im[k] * wave.im[k]),
    im: re.map((_, k) => re[k] * wave.im[k] + im[k] * wave.re[k]),
  };
  realSignal(product).forEach((value, j) =>
    expect(value).toBeCloseTo(2 ** 1.4 * Math.sin(2 * nodes[j] - 0.15 * Math.PI), 12),
  );
  expect(im[6]).toBe(0);
});
