import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const ORDERS = [0.01, 0.25, 0.9];
const STRAIGHT = { fLo: 'x', fHi: '1+2*x', gLo: '2-x', gHi: '5-x', alpha: 0.3 };

function row(label: string, metric: string, value: number, set: Partial<Values>, example = 'custom'): PaperRow<Values> {
  return { label, metric, value, example, set, rtol: 1e-10, atol: 1e-12 };
}

/** On [0, 2], with λ = (1 − α)/α and ρ = 2λ: B = (ρ coth(ρ/2) − 2)/ρ² and M[x²] = 2 − 4B. */
function meanRows(alpha: number): PaperRow<Values>[] {
  const lambda = (1 - alpha) / alpha;
  const rho = 2 * lambda;
  const b = (rho / Math.tanh(lambda) - 2) / rho ** 2;
  const integrals = (Math.exp(2) - Math.exp(-rho)) / (1 + lambda) + Math.expm1(2 - rho) / (1 - lambda);
  return [
    row(`B at α = ${alpha}`, 'coefB', b, { alpha }, 'ex1'),
    row(`Mean of x² at α = ${alpha}`, 'midLo', 2 - 4 * b, { alpha }, 'ex1'),
    row(`Mean of exp x at α = ${alpha}`, 'midHi', (lambda * integrals) / (-2 * Math.expm1(-rho)), { alpha }, 'ex1'),
  ];
}

export const paper: PaperCheck<Values> = {
  summary:
    'This study is a reconstruction after the paper: our copy holds its abstract and references, but none of its ' +
    'theorems or examples. No value here comes from it. The tables check closed forms.',
  tables: [
    {
      title: 'Means in closed form',
      basis: 'exact',
      caption: 'The quadrature against the integrals of the exponential kernel on [0, 2].',
      rows: [...ORDERS.flatMap(meanRows), row('Ordinary average of x²', 'midLo', 4 / 3, { alpha: 1 }, 'ex1')],
    },
    {
      title: 'The bounds are sharp',
      basis: 'exact',
      caption: 'Straight ends turn each inequality into an equality, with no margin.',
      rows: [
        row('Hermite-Hadamard', 'margin', 0, { ...STRAIGHT, statement: 'hadamard' }),
        row('Fejér', 'margin', 0, { ...STRAIGHT, statement: 'fejer' }),
        row('Mean of a product', 'margin', 0, { ...STRAIGHT, statement: 'product' }),
        row('Midpoint of a product', 'margin', 0, { ...STRAIGHT, statement: 'productMid' }),
      ],
    },
    {
      title: 'The hypotheses are needed',
      basis: 'exact',
      caption: 'The margins of two counterexamples at α = 1.',
      rows: [
        row('Fejér with the lopsided weight x', 'margin', -1 / 3, {
          statement: 'fejer',
          alpha: 1,
          fLo: 'x',
          fHi: 'x+1',
          fejerWeight: 'x',
        }),
        row('A product with the negative factor −1', 'margin', -1 / 6, {
          statement: 'product',
          alpha: 1,
          xMax: 1,
          fHi: 'x^2',
          gLo: '-1',
          gHi: '-1',
        }),
      ],
    },
  ],
};
