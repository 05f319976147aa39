import { defineStudy } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { parameters, type Values } from './parameters';

export const study = defineStudy<Values>({
  id: 'mittag-leffler',
  category: 'foundations',
  title: 'The Mittag-Leffler function',
  question: 'What takes the place of the exponential?',
  equation: String.raw`E_{\alpha,\beta}(z)=\sum_{k\ge0}\frac{z^k}{\Gamma(\alpha k+\beta)}`,
  parameters,
  cost: () => ({ seconds: 0.01, megabytes: 1, drivers: [] }),
  examples,
  metrics: {
    probeRe: { label: 'Re E(z)', help: 'The real part of the function at the probe point.', headline: true },
    probeIm: { label: 'Im E(z)', help: 'The imaginary part of the function at the probe point.', headline: true },
  },
  prompts,
  notes,
});
