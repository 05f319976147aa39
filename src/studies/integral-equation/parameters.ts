import { exactParameter } from '../../engine/common-parameters';
import { dataParameters, type DataValues } from '../../engine/inverse/data-parameters';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import type { ParameterSet } from '../../engine/parameter';

export interface Values extends DataValues, RuleValues {
  alpha: number;
  nx: number;
  kernel: string;
  exact: string;
  xMin: number;
  xMax: number;
}

export const COLUMNS = ['x', 'g'] as const;

export const menu: Menu<Values> = { method: 'tikhonov', hasTruth: ({ exact }) => exact !== '' };

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Order',
    symbol: '\\alpha',
    help: 'The order of the integral in Abel’s kernel, and so of the derivative that undoes it.',
    default: 0.5,
    slider: { min: 0.05, max: 2, step: 0.01 },
    limits: { min: 0.05, max: 2 },
    open: true,
    shown: ({ kernel, exact }) => /alpha|α/i.test(kernel + exact),
  },
  ...dataParameters<Values>({
    columns: COLUMNS,
    noise: {
      help: 'The standard deviation of the Gaussian noise, as a fraction of the root mean square of the data.',
      slider: { min: 1e-6, max: 0.3, scale: 'log' },
    },
  }),
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-14, max: 100, scale: 'log' }, default: 1e-3 },
    modes: ({ nx }) => nx,
  }),
  nx: {
    kind: 'number',
    group: 'grid',
    label: 'Cells',
    symbol: 'n',
    help: 'The data are given, and the solution sought, at the midpoints of this many cells.',
    default: 64,
    slider: { min: 16, max: 256 },
    limits: { min: 2, max: 1024 },
    whole: true,
  },
  kernel: {
    kind: 'formula',
    group: 'problem',
    label: 'Kernel',
    symbol: 'K',
    help: 'Sampled at cell midpoints. For a singular kernel, give its mean over the cell of width h around y.',
    default: '0.25*(0.25^2+(x-y)^2)^(-3/2)',
    variables: ['x', 'y', 'h'],
  },
  exact: {
    ...exactParameter<Values>(['y'], 'sin(pi*y)+0.5*sin(2*pi*y)'),
    symbol: 'f',
    help: 'The data are simulated from it. With measurements it may be empty, which hides the errors.',
  },
  xMin: {
    kind: 'number',
    group: 'problem',
    label: 'Left end',
    symbol: 'a',
    help: 'Where both x and y start.',
    default: 0,
    limits: {},
  },
  xMax: {
    kind: 'number',
    group: 'problem',
    label: 'Right end',
    symbol: 'b',
    help: 'Where both x and y end.',
    default: 1,
    limits: {},
  },
};
