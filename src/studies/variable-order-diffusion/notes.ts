import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Part two equal humps',
    example: 'humps',
    set: { spread: 0, T: 0.1 },
    focus: 'spread',
    text: 'Drag the spread from 0 to 0.6. The left hump, where the order is low, drops faster at first: 0.76 against 0.85.',
  },
  {
    title: 'Let the slow hump win',
    example: 'humps',
    set: { T: 10 },
    focus: 'T',
    text: 'A low order starts fast and then lingers. By $T=10$ the left hump is the higher one, 0.51 against 0.35. Drag $T$ down to find where they cross.',
  },
  {
    title: 'Make two errors cancel',
    example: 'ex1',
    set: { nx: 10, nt: 2 },
    focus: 'nt',
    text: String.raw`Add time steps. For a moment the time error cancels the space error: the total falls to $2.7\times10^{-4}$ at 8 steps, then climbs to $9\times10^{-4}$.`,
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`In a medium that traps particles differently from place to place, no single fractional order will do. Here each point has its own blend of Caputo derivatives,

$$\mathbb{P}u=\int_{s_{\min}}^{s_{\max}}\sum_{r=1}^m w_r(x,s)\,D_t^{\theta_r(x,s)}u\,ds,$$

and $\mathbb{P}u=(k u_x)_x-qu+f$ on $0<x<l$. Dirichlet ends set $u=\mu_1$ and $u=\mu_2$. Robin ends set $k u_x=b_1u-\mu_1$ on the left and $-k u_x=b_2u-\mu_2$ on the right.

An order in $x$ alone gives the variable-order equation, $\theta=s$ the distributed-order one, and an order in $r$ alone the multi-term one.`,
  },
  {
    heading: 'The method',
    text: String.raw`The L1 formula replaces each derivative, and Gauss’s rule the integral over $s$, so every node has one list of memory weights. Space has a conservative second difference; a Robin end balances a half cell, with its share of the memory and the source. Each step is one tridiagonal solve, and the history is summed by FFT.

The scheme is stable for every step. For a smooth solution its error is $O(\Delta t^{\,2-\theta_{\max}}+h^2)$.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The rate $2-\theta_{\max}$ is a guarantee, not a forecast: the highest order may act at few places and carry little weight. The convergence plot in time therefore draws no expected slope.
- Without a source that is made to fit, a solution starts like $t^\theta$, and the rate in time falls to about 1.
- Insulated ends conserve the mass only if the time operator is the same at every $x$.
- The theory needs $0<\theta<1$ and $b>0$. The orders 0 and 1, and $b=0$, are accepted too.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`Gauss quadrature in $s$ is our choice, as the paper leaves that open.

**Misprints.** In the Robin example, the source needs $t^{3-\theta}$ for $t^{2-\theta}$, and $\mu_1$ needs $t^3$ for $t^2$; as printed, the error stalls. The last row of Table 5 has 80 steps, not 60, and its $h$ is the caption’s 0.002, not the text’s 0.01. Both weights name $z$ where the variable of integration is meant.

**Not reproduced.** Our errors in the last two rows of Table 2 are 0.5% and 1.2% lower, for no known reason. The text reads that table as order 1.144, but its numbers show 1.45, as ours do.`,
  },
];
