import { OWN_PROBLEM, type PaperCheck, type PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const { PI, exp } = Math;

type Check = Omit<PaperRow<Values>, 'metric'>;

function byBothMethods({ label, set, ...check }: Check): PaperRow<Values>[] {
  return [
    { ...check, metric: 'probe', label: `${label}, collocation`, set: { ...set, method: 'collocation' } },
    { ...check, metric: 'probe', label: `${label}, Petrov-Galerkin`, set: { ...set, method: 'petrovGalerkin' } },
  ];
}

const EXAMPLES: Check[] = [
  { label: 'Example 1, M = 6', example: 'ex1', value: (5 / 8) * exp(-1), atol: 1e-6 },
  { label: 'Example 2, M = 6', example: 'ex2', value: exp(-1) / 16, atol: 1e-6 },
  { label: 'Example 3, M = 7, t = 2', example: 'ex3', set: { T: 2 }, value: (2 ** 1.7 * exp(0.8)) / 16, atol: 2e-4 },
  { label: 'Example 4, M = 9', example: 'ex4', value: exp(-1) / 16, atol: 1e-10 },
  { label: 'Example 5, M = 14, t = 0.3', example: 'ex5', value: 1.25 * exp(-0.3), atol: 1e-9 },
];

const CLASSICAL: Check = {
  label: 'u(½, ½), M = 12',
  example: OWN_PROBLEM,
  set: { beta: 2, betaAdv: 1, velocity: '1', diffusivity: '0.5', T: 0.5, initial: 'exp(x)*sin(pi*x)' },
  value: exp(0.5 - (1 + PI ** 2) / 4),
  atol: 1e-7,
};

export const paper: PaperCheck<Values> = {
  summary:
    'All seven tables are empty in our copy of the paper, so there is no published error to compare. ' +
    'Some of their settings survive, and the first table checks the exact solutions there.',
  tables: [
    {
      title: 'The paper’s five examples',
      basis: 'exact',
      caption: 'The solution at x = ½, and at t = 1 unless stated.',
      rows: EXAMPLES.flatMap(byBothMethods),
    },
    {
      title: 'Ordinary advection and diffusion',
      basis: 'exact',
      caption: 'At whole orders, eˣ sin πx decays without a source and keeps its shape.',
      rows: byBothMethods(CLASSICAL),
    },
  ],
};
