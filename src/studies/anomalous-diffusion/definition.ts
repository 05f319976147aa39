import { COMMON_METRICS } from '../../engine/common-metrics';
import { defineStudy } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { parameters, type Values } from './parameters';

export const study = defineStudy<Values>({
  id: 'anomalous-diffusion',
  category: 'foundations',
  title: 'Anomalous diffusion',
  question: 'How does a pulse spread at fractional orders?',
  equation: String.raw`D_t^\alpha u=-\kappa\,(-\Delta)^{\beta/2}u+f(x),\qquad u(x,0)=u_0(x)`,
  parameters,
  cost: ({ modes }) => ({ seconds: 0.005 + 1.5e-5 * modes, megabytes: 10, drivers: ['modes'] }),
  examples,
  metrics: {
    probe: COMMON_METRICS.probe,
  },
  prompts,
  notes,
});
