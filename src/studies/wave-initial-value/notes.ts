import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Push a mode through a zero',
    text: 'Drag $T$ from 0.95 to 1.05. Near 0.98 the multiplier of mode 5 crosses zero, and the reconstruction explodes.',
    example: 'ex2',
    set: { alpha: 1.5, T: 0.95, rule: 'manual' },
    focus: 'T',
  },
  {
    title: 'Keep the strongest modes',
    text: 'Mode 5 sits almost on a zero. Keep the five strongest modes in place of the first five, and the explosion is gone.',
    example: 'ex2',
    set: { alpha: 1.5, T: 0.98, rule: 'manual' },
    focus: 'ordering',
  },
  {
    title: 'Turn diffusion into a wave',
    text: String.raw`Drag $\alpha$ to 2. The multipliers stop decaying and start to swing, and the data show the box split into two travelling halves.`,
    example: 'ex3',
    set: { source: '0', initialVelocity: '0' },
    focus: 'alpha',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`For $1<\alpha<2$ the equation lies between diffusion and a wave, and needs two initial conditions: a value $a$ and a velocity $b$. The ends of $0<x<\pi$ are held at zero. Given one condition, a noisy source $F$ and a noisy snapshot $g=u(\cdot,T)$, we want the other. For the mode $\sin nx$,
$$g_n=E_{\alpha,1}(-n^2T^\alpha)\,a_n+T\,E_{\alpha,2}(-n^2T^\alpha)\,b_n+S_n,$$
where $S_n$ is the response to the source. The multiplier $\kappa_n$ of the unknown decays like $1/n^2$ in the end, but on the way it can change sign and vanish.`,
  },
  {
    heading: 'The method',
    text: String.raw`Truncation subtracts what is known, divides the first $k$ modes by $\kappa_n$ and drops the rest. The discrepancy principle takes the least $k$ whose residual is within $\tau\delta$; the a priori rule takes $k=\lfloor(E/\delta)^{1/(p+2)}\rfloor$. The proven error is of order $\delta^{p/(p+2)}$. The other methods filter by $|\kappa_n|$.

The data are simulated by finite differences on a finer grid. The effect of the noise in $F$ is folded into the data that are drawn, but $\delta$ counts only the noise in $g$.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- A mode on a zero leaves no trace, and no method can recover it. Below the null threshold it is dropped from the solution and the residual alike.
- $E_{\alpha,1}(-y)$ has 1 real zero at $\alpha=1.2$, 3 at 1.5 and 45 at 1.9. $E_{\alpha,2}(-y)$ has none until $\alpha$ is about 1.6.
- The forward scheme has order $3-\alpha$ at best, and near $\alpha=2$ it damps the fast modes. The model error can then exceed $\delta$, and the rules keep too many modes.
- Every mode vanishes at both ends, so the unknown cannot be recovered there.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The factor $\tau$, the definition of $\delta$, the null threshold, the ordering by strength and the finer data grid are ours. Our copy has lost its minus signs, so the source may grow as $e^{t}$.

**Misprints.**

- The time difference belongs to $t_{n-1/2}$, not to $t_n$ as printed, and the time level of $u_{xx}$ is left open. We offer both readings.
- The error in Table 1 is relative by its name, and absolute by its definition.
- Lemma 7 takes the residual to be continuous and strictly decreasing, but it moves in steps.
- The noise is written with a normal variable where a uniform one was probably meant. Both are offered.

**Not reproduced.** Table 1, and the claim that a smaller $\alpha$ is better. That holds for the tent-shaped velocity, but not for the initial values, whose multipliers fade as $\alpha\to1$.`,
  },
];
