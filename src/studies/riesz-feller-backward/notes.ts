import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Sharpen the tent',
    text: 'Drag the weight down from $10^{-1}$ to $10^{-10}$. The tent is blurred, then sharp near $10^{-4}$, then drowned in waves.',
    example: 'ex1',
    set: { rule: 'manual', reg: 0.1 },
    focus: 'reg',
  },
  {
    title: 'Question the paper’s rule',
    text: 'The power rule stops far on the blurred side, with an error of 31%. Adopt the discrepancy principle, and it falls to about 10%.',
    example: 'ex1',
    focus: 'rule',
    tab: 'parameter',
  },
  {
    title: 'Trust the model too much',
    text: 'With a tenth of the noise the result is ruined: the data felt walls that the inversion lacks. Switch to spectral data, and the error is about 6%.',
    example: 'ex1',
    set: { rule: 'discrepancy', noise: 0.001 },
    focus: 'dataScheme',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`A profile on the line spreads by jumps of every length, under the Riesz-Feller derivative of order $\beta$ and skewness $\theta$. From a noisy snapshot $g=u(\cdot,T)$ we want $u(\cdot,t)$ at an earlier time. Each wave evolves alone:
$$e^{i\xi x}\mapsto e^{-t\psi}e^{i\xi x},\qquad \psi=|\xi|^\beta e^{-i\,\mathrm{sign}(\xi)\,\theta\pi/2}.$$
By time $T$ it has shrunk by $\sigma=e^{-T\,\mathrm{Re}\,\psi}$, so going back amplifies noise exponentially.`,
  },
  {
    heading: 'The method',
    text: String.raw`Generalised Tikhonov regularisation penalises $s$ derivatives of the initial profile. It traces back only the share
$$F=\frac{\sigma^2}{\sigma^2+\mu(1+\xi^2)^s}$$
of each wave. Plain Tikhonov has $s=0$, and “Tikhonov from time t” also puts $T-t$ for $T$ in $\sigma$.

The paper’s two rules choose $\mu$ so that the residual is $\delta+\delta^{(1-\gamma)/2}$ (power) or $\delta+\sqrt\delta\,\log(1/\delta)$ (log, for $\delta<1$). Here $\delta$ is the bound $\varepsilon\|g\|$, which exceeds the norm of the noise drawn. The a priori rule $\mu=(\delta/E)^2$ is our addition.

The data come from the paper’s explicit Grünwald scheme between absorbing walls, whose steps we sum in closed form. Spectral data, also our addition, use the inversion’s own periodic model on a grid eight times finer.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The inversion treats $[-a,a]$ as one period, while the difference scheme loses mass at its ends. Below about 0.1% noise that mismatch is the larger error.
- Close to $\beta=1$, but not at it, the difference scheme adds much diffusion of its own.
- The paper’s rules add unlike powers of $\delta$, so their choice changes with the units of $g$.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The paper’s order $\alpha$ is our $\beta$. It transforms with the opposite sign, and so prints the conjugate of $\psi$.

**Misprints.** The scheme for order 1, (43)–(44), needs a plus for its leading minus, or the peak grows from 4 to 317. The right-sided term of (6) has the wrong sign, and (4) converges in general only for orders below 1. The stated $a=5$, 100 intervals and $\Delta x=1/100$ conflict; we keep the first two.

**Not reproduced.** The weights in the captions, which are 13 to 28 times smaller than the rule gives. The “exact” curves supposedly come from plain inversion, whose gain reaches $e^{176}$; we compare with the direct solution. Nor do we see results improve as $\theta\to0$: for $|\theta|\le0.1$ the error moves by under 2%, either way.`,
  },
];
