import { median } from '../src/numerics/statistics';

const WARM_UP_MS = 250;
const MEASURING_MS = 250;
const FEWEST_RUNS = 3;

function repeat(work, milliseconds, fewest) {
  const times = [];
  for (const end = performance.now() + milliseconds; times.length < fewest || performance.now() < end;) {
    const start = performance.now();
    work(times.length);
    times.push(performance.now() - start);
  }
  return times;
}

/** The median time of `work` in milliseconds, once it is warm. It is given the number of the run. */
export function warmMedian(work) {
  repeat(work, WARM_UP_MS, 1);
  return median(Float64Array.from(repeat(work, MEASURING_MS, FEWEST_RUNS)));
}
