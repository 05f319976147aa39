import { formulaParameter, truthParameter } from '../../engine/formula-parameters';
import { spaceIntervalsParameter } from '../../engine/grid-parameters';
import { dataParameters, type DataValues } from '../../engine/inverse/data-parameters';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import { lowerEndParameter, upperEndParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = DataValues &
  RuleValues & {
    alpha: number;
    nx: number;
    kernel: string;
    exact: string;
    xMin: number;
    xMax: number;
  };

export const COLUMNS = ['x', 'g'] as const;

export const menu: Menu<Values> = { method: 'tikhonov', hasTruth: ({ exact }) => exact !== '' };

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Order',
    symbol: String.raw`\alpha`,
    help: 'Of Abel’s integral, which is to be undone.',
    default: 0.5,
    slider: { min: 0.05, max: 2, step: 0.01 },
    limits: { min: 0.05, max: 2 },
    open: true,
    shown: ({ kernel, exact }) => /alpha|α/i.test(kernel + exact),
  },
  ...dataParameters<Values>({
    columns: COLUMNS,
    noise: {
      help: 'Gaussian, relative to the size of the data.',
      slider: { min: 1e-6, max: 0.3, scale: 'log' },
    },
  }),
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-14, max: 100, scale: 'log' }, default: 1e-3 },
    modes: ({ nx }) => nx,
    tau: { limits: { above: 0 } },
  }),
  nx: spaceIntervalsParameter({
    help: 'Data and unknown live at their midpoints.',
    default: 64,
    slider: { min: 16, max: 256 },
    limits: { min: 2, max: 1024 },
  }),
  kernel: formulaParameter({
    label: 'Kernel',
    symbol: 'K',
    help: 'If it is singular, give its mean over the cell of width h around y.',
    variables: ['x', 'y', 'h'],
    default: '0.25*(0.25^2+(x-y)^2)^(-3/2)',
  }),
  exact: truthParameter({ label: 'True solution', variables: ['y'], default: 'sin(pi*y)+0.5*sin(2*pi*y)' }),
  xMin: lowerEndParameter('x', { symbol: 'a', help: 'Where both x and y start.', default: 0, limits: {} }),
  xMax: upperEndParameter('x', { symbol: 'b', help: 'Where both x and y end.', default: 1, limits: {} }),
};
