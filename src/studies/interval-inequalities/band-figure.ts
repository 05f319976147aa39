import type { Figure, Guide, Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { ribbonOf } from './interval';
import { ORDERS, type Values } from './parameters';
import type { Verdict } from './statements';

/** The curves pass through every multiple of 1/200. */
const ORDERS_PER_UNIT = 200;

const BAND_NAMES: Record<Values['statement'], string[]> = {
  hadamard: ['F at the midpoint', 'Mean of F', 'Average of the ends'],
  fejer: ['F at the midpoint', 'Weighted mean of F', 'Average of the ends'],
  product: ['Mean of FG', 'Bound from the ends'],
  productMid: ['2FG at the midpoint', 'Bound from mean and ends'],
};

function plottedOrders(): Float64Array {
  const first = ORDERS.min * ORDERS_PER_UNIT;
  return Float64Array.from({ length: ORDERS_PER_UNIT - first + 1 }, (_, k) => (first + k) / ORDERS_PER_UNIT);
}

/** Each stretch of failing orders, reaching halfway to its neighbours that hold. */
function failingSpans(orders: Float64Array, verdicts: readonly Verdict[]): Guide[] {
  const fails = verdicts.map(({ holds, margin }) => !holds && !Number.isNaN(margin));
  const edge = (k: number): number => (orders[Math.max(k - 1, 0)] + orders[Math.min(k, orders.length - 1)]) / 2;
  return fails.flatMap((failing, k): Guide[] => {
    if (!failing || fails[k - 1]) return [];
    const end = fails.indexOf(false, k);
    return [{ axis: 'x', at: edge(k), to: edge(end < 0 ? fails.length : end), label: 'fails', role: 'error' }];
  });
}

export function bandFigure({ alpha, statement, relation }: Values, verdictAt: (alpha: number) => Verdict): Figure {
  const orders = plottedOrders();
  const verdicts = Array.from(orders, verdictAt);
  const current = verdictAt(alpha).bands;
  const series = BAND_NAMES[statement].flatMap((label, colour): Series[] => {
    const { lo, hi } = ribbonOf(verdicts.map(({ bands }) => bands[colour]));
    const band = { label, role: 'result', colour, x: orders } as const;
    const ends = Float64Array.of(current[colour].lo, current[colour].hi);
    return [
      { ...band, y: hi, lower: lo },
      { ...band, y: lo, dash: 'dash', unlisted: true, picks: orders },
      { ...band, y: hi, unlisted: true, picks: orders },
      { ...band, x: Float64Array.of(alpha, alpha), y: ends, draw: 'points', unlisted: true },
    ];
  });
  return {
    kind: 'curves',
    id: 'bands',
    title: 'The bands at every order',
    caption:
      relation === 'lr'
        ? 'The bounds hold where the lower edges (dashed) rise from band to band, and the upper edges do too.'
        : 'The inequality holds where each band lies inside the one before it.',
    x: { label: 'Order α', range: [0, ORDERS.max] },
    y: { label: 'Value' },
    series,
    guides: [...failingSpans(orders, verdicts), { axis: 'x', at: alpha, label: `α = ${formatNumber(alpha)}` }],
    pick: 'alpha',
  };
}
