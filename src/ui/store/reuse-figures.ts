import type { Figure } from '../../engine/figure';

function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (a instanceof Float64Array) {
    if (!(b instanceof Float64Array) || a.length !== b.length) return false;
    for (let k = 0; k < a.length; k++) if (!Object.is(a[k], b[k])) return false;
    return true;
  }
  const [first, second] = [Object.entries(a), Object.entries(b)];
  return (
    first.length === second.length &&
    first.every(([key, value], k) => key === second[k][0] && equal(value, second[k][1]))
  );
}

/** Puts the old object in the place of each figure that has not changed, so that it is not drawn again. */
export function reuseFigures(figures: readonly Figure[], previous: readonly Figure[] = []): Figure[] {
  return figures.map((figure) => previous.find((old) => old.id === figure.id && equal(old, figure)) ?? figure);
}
