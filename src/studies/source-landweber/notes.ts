import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Take over the stopping point',
    text: 'Drag the count from $10^2$ to $10^6$. The error falls from 82% to about 3% and then climbs again: stopping early is the regularisation.',
    example: 'ex1',
    set: { rule: 'manual', reg: 100 },
    focus: 'reg',
  },
  {
    title: 'Compare the rules',
    text: 'Every rule is marked on the error curve and the L-curve. Draw the noise again, and see which ones stay in the valley.',
    example: 'ex2',
    focus: 'seed',
    tab: 'parameter',
  },
  {
    title: 'Try to recover a jump',
    text: 'Lower the noise tenfold, to $10^{-3}$. The error only falls from about 28% to 17%, since the edges live in the modes that diffusion erases.',
    example: 'ex3',
    set: { band: 'on' },
    focus: 'noise',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`A source $f(x)\,q(t)$ drives subdiffusion on $0<x<1$, starting from rest, with both ends held at zero. The time factor $q$ is known. From one noisy snapshot $g=u(\cdot,T)$ we want the shape $f$.

In the eigenfunctions of $-(au')'-cu$, with eigenvalues $\lambda_n$, the modes do not mix:
$$g_n=h_nf_n,\qquad h_n=\int_0^T q(T-s)\,s^{\alpha-1}E_{\alpha,\alpha}(-\lambda_ns^\alpha)\,ds.$$
Since $h_n$ decays like $1/n^2$, dividing by it amplifies noise as two derivatives would.`,
  },
  {
    heading: 'The method',
    text: String.raw`Landweber iteration is gradient descent on the misfit from $f=0$. After $k$ steps it has recovered the share $1-(1-\omega h_n^2/h_{\max}^2)^k$ of mode $n$, so strong modes arrive first and noisy ones last. We evaluate that formula, and a billion steps cost no more than one.

The discrepancy principle stops when the residual first reaches $\tau\delta$. The a priori rule takes $k=\lfloor(E/\delta)^{4/(p+2)}\rfloor$. For a source of smoothness $p$, both give an error of order $\delta^{p/(p+2)}$.

The data are simulated by another method, L1 time stepping, on a finer grid.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- Every mode vanishes at both ends, so the source cannot be recovered there.
- The theory needs $a>0$, $c\le0$ and $q$ bounded away from zero. If $q$ changes sign, a mode can cancel itself out of the data.
- $\delta$ counts the noise only. When the noise is very low, the difference between the two discretisations matters too.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The paper leaves the space discretisation, the forward solver and the step $\omega$ open, so those are our choices.

**Misprints.** None affects the algorithm. The two limits in Lemma 3.2 are swapped; the exponent in Theorem 2.6 should be $+p/2$; the constants of Theorem 3.1 and (3.19) differ from those derived; and inequality (2.6) holds only for exponents of at least 1.

**Not reproduced.** The iteration counts of Tables 1–3, which our copy lacks and which depend on the unstated step. The a priori rule, which the paper does not test, ignores the size of the step; with ours it stops far too late on the oscillating source.`,
  },
];
