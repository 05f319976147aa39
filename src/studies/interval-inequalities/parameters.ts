import { formulaParameter } from '../../engine/formula-parameters';
import { lowerEndParameter, upperEndParameter } from '../../engine/model-parameters';
import type { Current, FormulaParameter, ParameterSet } from '../../engine/parameter';

export type Values = {
  alpha: number;
  statement: 'hadamard' | 'fejer' | 'product' | 'productMid';
  relation: 'lr' | 'inclusion';
  xMin: number;
  xMax: number;
  fLo: string;
  fHi: string;
  gLo: string;
  gHi: string;
  fejerWeight: string;
};

export const ORDERS = { min: 0.01, max: 1 };

const SLIDER_STEP = 0.05;

export function isProduct({ statement }: Values): boolean {
  return statement === 'product' || statement === 'productMid';
}

/** The second example takes the square root of x, and its G is concave only up to π. */
function sliderRange({ example }: Current<Values>): { min: number; max: number; step: number } {
  return example === 'ex2' ? { min: 0, max: 3, step: SLIDER_STEP } : { min: -5, max: 5, step: SLIDER_STEP };
}

function formula(label: string, symbol: string, help: string, start: string): FormulaParameter<Values> {
  return formulaParameter({ label, symbol, help, variables: ['x'], constants: ['xMin', 'xMax'], default: start });
}

const UPPER_HELP = 'Convex for left-right, concave for inclusion.';

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Order',
    symbol: String.raw`\alpha`,
    help: 'Near 0 the mean weighs only the ends.',
    default: 0.5,
    slider: { ...ORDERS, step: 0.01 },
    limits: ORDERS,
    open: true,
  },
  statement: {
    kind: 'choice',
    group: 'model',
    label: 'Inequality',
    help: 'Which bounds on the mean are tested.',
    default: 'hadamard',
    options: [
      { id: 'hadamard', label: 'Hermite-Hadamard' },
      { id: 'fejer', label: 'Fejér, with a weight' },
      { id: 'product', label: 'Pachpatte, mean of a product' },
      { id: 'productMid', label: 'Pachpatte, midpoint of a product' },
    ],
    open: true,
  },
  relation: {
    kind: 'choice',
    group: 'model',
    label: 'Order of intervals',
    help: 'Both ends rise, or each band holds the next.',
    default: 'lr',
    options: [
      { id: 'lr', label: 'Left-right' },
      { id: 'inclusion', label: 'Inclusion' },
    ],
    open: true,
  },
  xMin: lowerEndParameter('x', {
    group: 'model',
    symbol: 'a',
    default: 0,
    slider: (v) => ({ ...sliderRange(v), max: Math.min(sliderRange(v).max, v.xMax - SLIDER_STEP) }),
    limits: {},
    open: true,
  }),
  xMax: upperEndParameter('x', {
    group: 'model',
    symbol: 'b',
    help: 'From 0.01 to 100 beyond the left end.',
    default: 2,
    slider: (v) => ({ ...sliderRange(v), min: Math.max(sliderRange(v).min, v.xMin + SLIDER_STEP) }),
    limits: {},
    open: true,
  }),
  fLo: formula('Lower end of F', String.raw`\underline f(x)`, 'Convex, and nowhere above the upper end.', 'x^2'),
  fHi: formula('Upper end of F', String.raw`\overline f(x)`, UPPER_HELP, 'exp(x)'),
  gLo: {
    ...formula('Lower end of G', String.raw`\underline g(x)`, 'It should be convex and not negative.', '(x-1)^2'),
    shown: isProduct,
  },
  gHi: { ...formula('Upper end of G', String.raw`\overline g(x)`, UPPER_HELP, '1+x^2'), shown: isProduct },
  fejerWeight: {
    ...formula('Weight', 'w(x)', 'Symmetric, and not negative.', '(x-xMin)*(xMax-x)'),
    shown: ({ statement }) => statement === 'fejer',
  },
};
