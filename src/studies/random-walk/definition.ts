import { formatNumber } from '../../engine/format';
import { defineStudy } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { parameters, type Values } from './parameters';

const MOST_JUMPS = 1e9;

export const study = defineStudy<Values>({
  id: 'random-walk',
  category: 'foundations',
  title: 'Random walks',
  question: 'Where does the fractional equation come from?',
  equation: String.raw`\text{rest, jump, repeat}\quad\longrightarrow\quad D_t^\alpha u=-(-\Delta)^{\beta/2}u`,
  parameters,
  constraints: ({ walkers, steps }) =>
    walkers * steps > MOST_JUMPS
      ? {
          parameter: 'walkers',
          message: `walkers × steps must be at most ${formatNumber(MOST_JUMPS)}, not ${formatNumber(walkers * steps)}`,
        }
      : undefined,
  cost: ({ walkers, steps }) => ({
    seconds: 2e-7 * walkers * (steps + 1),
    megabytes: 10,
    drivers: ['walkers', 'steps'],
  }),
  examples,
  metrics: {
    density: {
      label: 'Limit density',
      help: 'The solution of the fractional equation at the probe and the final time.',
      headline: true,
    },
    meanCos: { label: 'Mean of cos x', help: 'The walkers’ mean of cos x at the final time.', headline: true },
    meanSquare: {
      label: 'Mean square',
      help: 'The walkers’ mean of x² at the final time. It settles only when β = 2.',
      headline: true,
    },
  },
  prompts,
  notes,
});
