/** In the units in which an axis is drawn: decades, if it is logarithmic. */
export type Range = readonly [number, number];

/** Plotly's arithmetic overflows beyond this, and a diverging run can get there. */
export const LARGEST_DRAWN = 1e150;
const MOST_DECADES = 40;

export function drawable(value: number, log: boolean): boolean {
  return Math.abs(value) <= LARGEST_DRAWN && (!log || value > 1 / LARGEST_DRAWN);
}

/** The least and greatest drawable value, or nothing if there is none. */
export function extent(arrays: Iterable<ArrayLike<number>>, log: boolean): Range | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const array of arrays) {
    for (let k = 0; k < array.length; k++) {
      const value = array[k];
      if (!drawable(value, log)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (low > high) return undefined;
  return log ? [Math.log10(low), Math.log10(high)] : [low, high];
}

/** Widens a range by a share of its span at each end. One of no width is opened up. */
export function padded([low, high]: Range, share: number, log: boolean): Range {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > 1e-13 * size ? share * (high - low) : log ? 0.5 : 0.1 * size || 1;
  return [low - margin, high + margin];
}

/** The range that a figure states for an axis if it can be drawn on this scale, and otherwise one that fits the data. */
export function axisRange(stated: Range | undefined, data: Range | undefined, share: number, log: boolean): Range {
  if (stated && stated[0] < stated[1] && stated.every((end) => drawable(end, log))) {
    return log ? [Math.log10(stated[0]), Math.log10(stated[1])] : stated;
  }
  const [low, high] = data ?? [0, 1];
  return padded([log ? Math.max(low, high - MOST_DECADES) : low, high], share, log);
}

/** During a drag an axis keeps the range that it had, unless the picture would leave it altogether. */
export function hold(held: Range | undefined, fitted: Range): Range {
  return held && fitted[0] < held[1] && fitted[1] > held[0] ? held : fitted;
}

export function zoomed(zoom: readonly number[] | undefined, range: Range): Range {
  return zoom && zoom[0] < zoom[1] && zoom.every((end) => drawable(end, false)) ? [zoom[0], zoom[1]] : range;
}
