import { matrixFromRows, matrixRow, transpose } from '../../numerics/linear/matrix';
import { quantiles } from '../../numerics/statistics';
import type { Series } from '../figure';
import type { Inversion } from './inversion';

const DRAWS = 100;
const LEVELS = [0.05, 0.95];

/** Where reconstructions fall when the noise is drawn again and the parameter is held. */
export function noiseBand({ problem: { data, right, unknown }, pathFor, reg }: Inversion): Series {
  const draws = Array.from({ length: DRAWS }, (_, k) => right.synthesise(pathFor(data.redraw(k + 1)).solution(reg)));
  const byNode = transpose(matrixFromRows(draws));
  const bounds = Array.from(unknown.nodes, (_, i) => quantiles(matrixRow(byNode, i), LEVELS));
  return {
    label: `5–95% of ${DRAWS} draws`,
    role: 'result',
    x: unknown.nodes,
    lower: Float64Array.from(bounds, ([low]) => low),
    y: Float64Array.from(bounds, ([, high]) => high),
  };
}
