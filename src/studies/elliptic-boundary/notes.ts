import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Make the equation classical',
    text: String.raw`Raise $\alpha$ as far as 1. The decay of the singular values turns from $1/n$ to exponential, which makes the error about five times larger.`,
    example: 'ex1',
    focus: 'alpha',
  },
  {
    title: 'Let the iteration finish',
    text: 'Conjugate gradients stop after a few steps and round off the corners. Lower the tolerance, and they land on the closed formula.',
    example: 'ex2',
    set: { solver: 'cg' },
    focus: 'tolerance',
  },
  {
    title: 'Fit the data more closely',
    text: String.raw`Here $\delta$ is a bound, about $\sqrt3$ times the noise that was drawn. Lower $\tau$ to 0.6, and the error falls.`,
    example: 'ex1',
    focus: 'tau',
    tab: 'parameter',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`In the half-strip $x>0$, $0<y<\pi$, the solution vanishes on both sides and far away. Its value $f$ on the end $x=0$ cannot be measured; we have a noisy profile $g$ at depth $T$. With Caputo derivatives in $x$, each sine decays on its own:
$$u=\sum_n f_n\,S(nx^{\alpha+\beta})\sin ny,\qquad S(z)=E_{\alpha,\,1+\beta/\alpha,\,\beta/\alpha}(-z).$$
$S$ is a Kilbas-Saigo function. For $\alpha<1$ the singular values $\sigma_n=S(nT^{\alpha+\beta})$ fall only like $1/n$. At $\alpha=1$ they fall exponentially, and the problem is far harder.`,
  },
  {
    heading: 'The method',
    text: String.raw`Generalised Tikhonov regularisation minimises $\sum_n(\sigma_na_n-g_n)^2+\mu\,n^{2p}a_n^2$, either by a closed formula or by conjugate gradients. The figure shows both. The discrepancy principle sets the residual to $\tau\delta$, where $\delta$ is the noise level times $\|g\|$. The a priori rule, which is derived for this method, takes $\mu=(\delta/E)^2$.

The power series of $S$ cancels catastrophically, so beyond small arguments we sum a Mellin-Barnes integral. The data are simulated with more modes, on a finer grid, than the inversion has.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- Every mode vanishes at $y=0$ and $y=\pi$, so $f$ cannot be recovered there.
- The residual counts only the modes that are kept.
- The rules choose $\mu$ for the closed formula, and the curves that compare them show it, whichever solver is in use. The gradient tolerance is absolute, so small data need a smaller one.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The start and the weight of conjugate gradients are our reading. The paper simulates its data on the inversion’s own grid.

**Misprints.**

- It prints the equation $\partial_x^\alpha\partial_x^\alpha u+x^{2\beta}u_{yy}=0$, which its series solves only for $\beta=0$. We keep the series, on which all its results rest, and show the equation that it does solve.
- In (6.14) the gradient needs a factor 2 and one minus sign fewer, and the step length should be a quotient of two sums.
- Lemma 2.3, and with it the Hölder rates, fails at $\alpha=1$.
- Example 2 is called smooth but has corners, and the reference to rule (5.9) should point to (5.8).

**Not reproduced.** Tables 1–4, which our copy lacks, and a clear growth of the error with $\beta$. The first example gives about 2.4% at $\beta=0.1$, 0.9 and 2 alike.`,
  },
];
