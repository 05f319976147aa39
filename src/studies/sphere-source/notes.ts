import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Watch the centre fail first',
    text: 'Drag the count from $10^3$ to $10^7$. The source is 0 at the centre, yet the reconstruction runs wild there first: the norm, weighted by $r^2$, hardly sees it.',
    example: 'ex3',
    set: { rule: 'manual', reg: 1000 },
    focus: 'reg',
  },
  {
    title: 'Sharpen the shells',
    text: 'Lower the noise from 0.1 to 0.01. The edges sharpen slowly: the error only falls from nearly 40% to about 25%.',
    example: 'ex2',
    set: { noise: 0.1 },
    focus: 'noise',
  },
  {
    title: 'Mend the printed scheme',
    text: 'These data come from the scheme as printed, and the source comes back far too weak. Switch to the corrected scheme.',
    example: 'ex3',
    set: { alpha: 0.1, dataScheme: 'printed' },
    focus: 'dataScheme',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`Helium is produced at a rate $f(r)$ inside a spherical grain and escapes through its surface, where $u=0$. From the initial state $a$ and one noisy profile $g=u(\cdot,T)$ we want $f$. The Caputo-Fabrizio derivative remembers the past with an exponential kernel:
$$D_t^\alpha u=\frac1{1-\alpha}\int_0^t e^{-\alpha(t-s)/(1-\alpha)}\,u'(s)\,ds.$$
In the modes $\sin(n\pi r/R)/r$, with $\lambda_n=(n\pi/R)^2$ and $D_n=1+(1-\alpha)\lambda_n$,
$$g_n=\sigma_nf_n+c_na_n,\qquad c_n=\frac{e^{-\alpha\lambda_nT/D_n}}{D_n},\qquad\sigma_n=\frac{1-c_n}{\lambda_n}.$$`,
  },
  {
    heading: 'The method',
    text: String.raw`After $k$ steps, Landweber iteration has recovered the share $1-(1-\omega\sigma_n^2/\sigma_1^2)^k$ of mode $n$, which we evaluate directly. The discrepancy principle stops once the residual is within $\tau\delta$; the a priori rule takes $k=\lfloor(E/\delta)^{4/(p+2)}\rfloor$. Both give an error of order $\delta^{p/(p+2)}$.

Every norm, $\delta$ included, carries the weight $r^2$. The data are simulated by finite differences on a finer grid, and inverted with the exact $\sigma_n$.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The centre is the least reliable place: it has no weight in the norm, while mode $n$ grows like $n$ there.
- Every mode vanishes on the surface, so the source cannot be recovered there.
- For $\alpha<1$ the solution jumps at $t=0$, except when it starts in balance with the source. That belongs to this derivative, and is no numerical fault.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The step $\omega$, the discrete norm and the finer data grid are our choices. Our copy has lost its minus signs, so the first source may have growth $-1$, and the signs of the second are as we read them.

**Misprints.**

- The time weights lack the step in their exponents, so the printed scheme tends to $u_t/\alpha-\Delta u=f$. Its matrix also forces $u(0)=0$. Both are kept under “As printed”.
- The experiments measure $\delta$ without the weight $r^2$ that the theory uses. Against a weighted residual, that stops far too late.
- The fixed-point equation has $a$ for $f$, Theorem 2 writes $g$ where it needs the reduced data, and the integral operator lacks its weight.
- The noise is written with a normal variable where a uniform one was probably meant. Both are offered.

**Not reproduced.** A visible loss of accuracy at larger $\alpha$. From 0.1 to 0.7 the error grows by about 5% at most, and the condition number by 10%.`,
  },
];
