import { dot, sum } from './vector';

type Vector = ArrayLike<number>;

export function mean(values: Vector): number {
  return sum(values) / values.length;
}

/** Quantiles at levels in [0, 1], linear between the sorted values. NaN if there are no values. */
export function quantiles(values: Vector, levels: readonly number[]): number[] {
  const sorted = new Float64Array(values).sort();
  return levels.map((level) => {
    if (sorted.length === 0) return NaN;
    const position = level * (sorted.length - 1);
    const below = sorted[Math.floor(position)];
    const above = sorted[Math.ceil(position)];
    return below === above ? below : below + (position % 1) * (above - below);
  });
}

export function median(values: Vector): number {
  return quantiles(values, [0.5])[0];
}

/** The slope of the least-squares line through (x_i, y_i). NaN without two distinct x. */
function leastSquaresSlope(x: Vector, y: Vector): number {
  const [dx, dy] = [x, y].map((values) => {
    const centre = mean(values);
    return Float64Array.from(values, (value) => value - centre);
  });
  return dot(dx, dy) / dot(dx, dx);
}

/** The exponent p of the fit y ≈ c·x^p, over the points that a log-log plot can show. */
export function logLogSlope(x: Vector, y: Vector): number {
  const points = Array.from(x, (value, i) => [Math.log(value), Math.log(y[i])]).filter((point) =>
    point.every(Number.isFinite),
  );
  return leastSquaresSlope(
    points.map(([logX]) => logX),
    points.map(([, logY]) => logY),
  );
}
