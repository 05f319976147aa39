import type { PaperCheck, PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const WIDTH = 0.1;
const FINE = { nx: 1600, nt: 400 };
const MANAKOV = { beta: 2, c: 1, T: 5, nx: 1600, nt: 1000 };

/** The L² norm of the linear interpolant of sech(x) e^(icx): the mean of sech x sech(x + h) brings in h/sinh h. */
function interpolatedMass(c: number): number {
  return Math.sqrt((4 + (2 * Math.cos(c * WIDTH) * WIDTH) / Math.sinh(WIDTH)) / 3);
}

function massRows(example: string, c: number, set: Partial<Values>, orders: number[]): PaperRow<Values>[] {
  const name = example === 'ex1' ? 'One soliton' : 'Collision';
  const value = interpolatedMass(c);
  return orders.map((beta) => ({
    label: `${name}, β = ${beta}`,
    example,
    set: { ...set, beta },
    metric: 'mass',
    value,
    atol: 1e-10,
  }));
}

function solitonRow(label: string, metric: string, value: number, atol: number): PaperRow<Values> {
  return { label, metric, value, atol, example: 'ex1', set: FINE };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Our copy of the paper has lost all its tables, so there is no published number to compare. Its two claims hold here: ' +
    'the mass is constant, as below, and the error is of second order, as the Convergence tab shows.',
  tables: [
    {
      title: 'Conservation of mass',
      basis: 'exact',
      caption: 'The mass of u at t = 4 against that of its initial data, at the orders of the paper’s Tables 2 and 3.',
      rows: [...massRows('ex1', 2, { T: 4, nt: 400 }, [1.1, 1.7, 2]), ...massRows('ex2', 3, {}, [1.3, 1.5, 2])],
    },
    {
      title: 'The classical soliton',
      basis: 'exact',
      caption: 'At β = 2 the solution is sech(x − 4t) exp(i(2x − 3t)); here at t = 1, on 1,600 elements.',
      rows: [
        solitonRow('Centre', 'centre', 4, 3e-3),
        solitonRow('Height', 'peak', 1, 1e-3),
        solitonRow('Real part at x = 3', 'probeRe', Math.cos(3) / Math.cosh(1), 3e-3),
        solitonRow('Imaginary part at x = 3', 'probeIm', Math.sin(3) / Math.cosh(1), 3e-3),
      ],
    },
    {
      title: 'Manakov’s collision',
      basis: 'exact',
      caption: 'At β = 2 and ρ = 1 both solitons survive, each moved forward by ½ log(1 + 1/c²).',
      rows: [
        {
          label: 'Centre afterwards',
          example: 'ex2',
          set: MANAKOV,
          metric: 'centre',
          value: 5 + Math.LN2 / 2,
          atol: 0.01,
        },
        { label: 'Height afterwards', example: 'ex2', set: MANAKOV, metric: 'peak', value: 1, atol: 3e-3 },
      ],
    },
  ],
};
