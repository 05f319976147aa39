import { interpolate } from '../../numerics/interpolation';
import { scan, type Criterion } from '../../regularisation/optimum';
import type { CurvesFigure } from '../figure';
import type { Inversion } from './inversion';
import { marks, pickable, regAxis, type Verdict } from './marks';

interface View {
  criterion: Criterion;
  id: string;
  title: string;
  caption: string;
  label: string;
}

const VIEWS: readonly View[] = [
  {
    criterion: 'lcurve',
    id: 'curvature',
    title: 'Curvature of the L-curve',
    caption: 'The L-curve rule takes the highest peak, where the curve turns most sharply.',
    label: 'Curvature',
  },
  {
    criterion: 'gcv',
    id: 'gcv',
    title: 'Generalised cross-validation',
    caption: 'GCV takes the lowest point of this estimate of how well a datum left out would be predicted.',
    label: 'GCV function',
  },
  {
    criterion: 'quasiOptimality',
    id: 'quasi-optimality',
    title: 'Quasi-optimality',
    caption: 'The rule takes the lowest point, where the solution changes least with the parameter.',
    label: 'Change in the solution',
  },
  {
    criterion: 'ncp',
    id: 'ncp',
    title: 'Whiteness of the residual',
    caption:
      'The rule takes the lowest point, where the residual’s cumulative periodogram is nearest to white noise’s.',
    label: 'Distance from white noise',
  },
];

/** The function that each heuristic rule optimises, with that rule's choice and the current one. */
export function criterionFigures({ path, reg: current }: Inversion, verdicts: readonly Verdict[]): CurvesFigure[] {
  return VIEWS.flatMap(({ criterion, label, ...text }): CurvesFigure[] => {
    const own = verdicts.filter(({ id }) => id === criterion);
    if (own.length === 0) return [];
    const { regs, values } = scan(path, criterion);
    const curve = pickable({ label, role: 'guide', dash: 'solid', width: 'thick', unlisted: true }, regs, values);
    const searched = (reg: number): boolean => reg >= regs[0] && reg <= regs[regs.length - 1];
    const height = (reg: number): number =>
      values[regs.indexOf(reg)] ?? (searched(reg) ? interpolate(curve.x, curve.y, reg) : NaN);
    return [
      {
        kind: 'curves',
        ...text,
        x: regAxis(path.method),
        y: { label, scale: criterion === 'lcurve' ? 'linear' : 'log' },
        series: [curve, ...marks(own, current, (reg) => [reg, height(reg)])],
        pick: 'reg',
      },
    ];
  });
}
