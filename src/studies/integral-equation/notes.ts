import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Raise the order',
    text: String.raw`Drag $\alpha$ up and watch the Picard plot: the singular values fall like $n^{-\alpha}$, so a higher derivative is that much harder to take from noisy data.`,
    example: 'ex1',
    focus: 'alpha',
    tab: 'parameter',
  },
  {
    title: 'Find the corner by eye',
    text: 'Drag along the L-curve. On its flat arm the two peaks are blurred; up the steep one they drown in noise.',
    example: 'ex2',
    set: { rule: 'manual', reg: 1 },
    focus: 'reg',
    tab: 'parameter',
  },
  {
    title: 'Watch a method fail',
    text: String.raw`The data are fitted to within the noise, yet the error exceeds 100%: quasi-boundary filtering multiplies the noise in every weak mode by $1/\mu$. Switch the method to Tikhonov.`,
    example: 'ex2',
    set: { method: 'quasiBoundary' },
    focus: 'method',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`An instrument reports weighted averages $g$ of a function $f$, and we want $f$. Averaging damps fine detail, so undoing it amplifies noise. The singular values $\sigma_n$ of the kernel say by how much.

- **Abel:** $K=(x-y)_+^{\alpha-1}/\Gamma(\alpha)$, so $f$ is the derivative of $g$ of order $\alpha$. Mildly ill-posed: $\sigma_n\sim n^{-\alpha}$.
- **Phillips:** a convolution with one arch of a cosine. Moderately ill-posed.
- **Shaw** (an image through a slit) and the **gravity survey** (a buried line of mass, at depth 0.25): smooth kernels, whose singular values fall at least exponentially.`,
  },
  {
    heading: 'The method',
    text: String.raw`The midpoint rule turns the integral into a matrix, whose singular value decomposition is computed once. Each method then weights the terms of the naive solution by its own filter $\varphi_n$:
$$f=\sum_n\varphi_n\frac{\langle g,u_n\rangle}{\sigma_n}\,v_n.$$
Abel’s kernel is integrated exactly over each cell. The data are integrated on cells three times smaller and get Gaussian noise. Every norm is a root mean square of nodal values.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- $x$ and $y$ share one interval, and the kernel is real.
- All penalty weights are 1, so generalised Tikhonov equals Tikhonov here. There is no a priori rule.
- $\delta$ counts the noise only. When that falls below the error of the midpoint rule, the discrepancy principle fits the latter.
- Measurements are interpolated linearly to the midpoints, and their end values hold beyond the table.`,
  },
];
