import { isStepwise } from '../../regularisation/names';
import type { Axis, Series } from '../figure';
import type { Contender } from './inversion';
import { regName } from './rule-parameters';

/** A rule and the parameter that it chose. */
export interface Verdict extends Contender {
  reg: number;
  warning?: string;
}

/** Where a figure draws a parameter. */
type Place = (reg: number) => readonly [number, number];

const SHORT_NAMES: Partial<Record<string, string>> = {
  discrepancy: 'Discrepancy',
  gcv: 'GCV',
  lcurve: 'L-curve',
  ncp: 'NCP',
  best: 'Best',
};

/** A rule's name in a legend or along an axis. */
export function shortName({ id, label }: Contender): string {
  return SHORT_NAMES[id] ?? label;
}

export function regAxis(method: string): Axis {
  const { label, symbol } = regName(method);
  const stepwise = isStepwise(method);
  return { label: `${label} ${symbol}`, scale: stepwise ? 'linear' : 'log', switchable: stepwise };
}

/** A curve against the parameter, along which a click sets it. */
export function pickable(style: Omit<Series, 'x' | 'y'>, regs: ArrayLike<number>, values: ArrayLike<number>): Series {
  return { ...style, x: new Float64Array(regs), y: new Float64Array(values), picks: new Float64Array(regs) };
}

/** A marker for each rule in its own colour, and one on top for the current parameter. */
export function marks(verdicts: readonly Verdict[], current: number, place: Place): Series[] {
  const marker = (reg: number): Pick<Series, 'x' | 'y' | 'draw'> => {
    const [x, y] = place(reg);
    return { draw: 'marker', x: Float64Array.of(x), y: Float64Array.of(y) };
  };
  return [
    ...verdicts.map((rule): Series => ({
      label: shortName(rule),
      role: 'reference',
      colour: rule.colour,
      ...marker(rule.reg),
    })),
    { label: 'Current', role: 'result', ...marker(current) },
  ];
}
