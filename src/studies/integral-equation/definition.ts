import { requireData } from '../../engine/inverse/data-parameters';
import { INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy, type Problem } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { parameters, type Values } from './parameters';

function checkInterval({ xMin, xMax }: Values): Problem | undefined {
  if (xMin < xMax && Number.isFinite(xMax - xMin)) return undefined;
  return { parameter: 'xMax', message: `xMax must be above xMin (${xMin}) by a finite amount, not ${xMax}` };
}

export const study = defineStudy<Values>({
  id: 'integral-equation',
  category: 'inverse',
  title: 'Undoing a blur',
  question: 'How much of a function survives in its averages?',
  equation: String.raw`\int_a^b K(x,y)\,f(y)\,dy=g(x)`,
  parameters,
  constraints: (values) => checkInterval(values) ?? requireData('exact')(values),
  cost: ({ nx }) => ({ seconds: 2.5e-8 * nx ** 3, megabytes: 1 + 1.2e-4 * nx ** 2, drivers: ['nx'] }),
  examples,
  metrics: INVERSE_METRICS,
  prompts,
  notes,
  workbench: true,
});
