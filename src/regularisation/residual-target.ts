import { findRoot } from '../numerics/roots';
import { isCount } from './names';
import type { Path } from './path';
import { rangesOf, weightBracket } from './ranges';

/** The parameter that regularises least among those searched. */
export function leastRegularising(path: Path): number {
  if (!isCount(path.method)) return weightBracket(path)[0];
  const { whole } = rangesOf(path);
  return whole[whole.length - 1];
}

export function mostRegularising(path: Path): number {
  return isCount(path.method) ? 0 : weightBracket(path)[1];
}

function leastCount(path: Path, target: number): number | undefined {
  const meets = (count: number): boolean => path.residual(count) <= target;
  const { whole } = rangesOf(path);
  const index = whole.findIndex(meets);
  if (index <= 0 || path.method !== 'landweber') return whole[index];
  let [short, enough] = [whole[index - 1], whole[index]];
  while (enough - short > 1) {
    const middle = Math.floor((short + enough) / 2);
    if (meets(middle)) enough = middle;
    else short = middle;
  }
  return enough;
}

/** The weight whose residual equals the target, or the least count whose residual is within it, if there is one. */
export function meetResidual(path: Path, target: number): number | undefined {
  if (isCount(path.method)) return leastCount(path, target);
  const [low, high] = weightBracket(path).map(Math.log);
  const root = findRoot((log) => path.residual(Math.exp(log)) / target - 1, low, high);
  return root === undefined ? undefined : Math.exp(root);
}
