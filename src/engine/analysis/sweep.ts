import type { CurvesFigure } from '../figure';
import { InputError } from '../input-error';
import { evaluate } from '../parameter';
import { findParameter, resolve } from '../resolve';
import type { Runnable } from '../run';
import { sliderStops } from '../slider';
import type { Scene } from '../study';
import { quote } from '../wording';
import { attempt } from './attempt';
import { sweepValues } from './sweep-values';

export interface SweepRequest {
  parameter: string;
  metric: string;
}

/** Values that span more than this ratio are drawn on a logarithmic axis. */
const WIDE_RATIO = 100;

/** Any metric against any numeric parameter, with the rest of the scene held, filling in as runs finish. */
export function* sweepFigures(runnable: Runnable, scene: Scene, request: SweepRequest): Generator<CurvesFigure[]> {
  const { study } = runnable;
  const parameter = findParameter(study, request.parameter);
  if (parameter?.kind !== 'number')
    throw new InputError(`${quote(request.parameter)} is not a number that can be swept`);
  if (!Object.hasOwn(study.metrics, request.metric))
    throw new InputError(`there is no metric ${quote(request.metric)}`);
  const { values } = resolve(study, scene);
  const metric = study.metrics[request.metric];
  const current = Number(values[request.parameter]);
  const x = Float64Array.from(sweepValues(parameter, values, current, sliderStops(parameter, values)));
  const y = x.map(() => NaN);
  const logarithmic = parameter.slider !== undefined && evaluate(parameter.slider, values).scale === 'log';
  const gaps: string[] = [];
  for (const [k, value] of x.entries()) {
    const { metrics, remark } = attempt(runnable, scene, { [request.parameter]: value });
    y[k] = metrics[request.metric] ?? NaN;
    if (Number.isNaN(y[k])) gaps.push(remark ?? 'the metric has no meaning there');
    const found = y.filter(Number.isFinite);
    const wide = Math.min(...found) > 0 && Math.max(...found) > WIDE_RATIO * Math.min(...found);
    yield [
      {
        kind: 'curves',
        id: 'sweep',
        title: `${metric.label} against ${parameter.label.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase())}`,
        caption:
          gaps.length > 0
            ? `${gaps.length} of the ${x.length} runs gave no value. The first: ${gaps[0]}`
            : 'Each point is a whole run with the other values held; a click on one opens it.',
        x: { label: parameter.label, scale: logarithmic ? 'log' : 'linear' },
        y: { label: metric.label, scale: wide ? 'log' : 'linear', switchable: true },
        series: [{ label: metric.label, role: 'result', draw: 'both', unlisted: true, x, y: y.slice(), picks: x }],
        guides: parameter.automatic?.when(values) ? [] : [{ axis: 'x', at: current, label: 'now' }],
        pick: request.parameter,
      },
    ];
  }
}
