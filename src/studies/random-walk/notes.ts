import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Trap the walkers',
    text: String.raw`Drag $\alpha$ down from 1. The paths freeze for long spells, the bell sharpens to a cusp, and the slope of the mean square follows $\alpha$.`,
    example: 'ex3',
    focus: 'alpha',
  },
  {
    title: 'Let them fly',
    text: String.raw`Drag $\beta$ down from 2, and single jumps take over the paths. Switch the histogram to a logarithmic axis to see its tails leave the Gaussian behind.`,
    example: 'ex3',
    set: { walkers: 10000 },
    focus: 'beta',
  },
  {
    title: 'Approach the limit',
    text: 'With so few jumps, about one walker in ten has not moved, and they make a spike at the origin. Add jumps and the histogram settles on the curve.',
    example: 'ex1',
    set: { steps: 5, walkers: 10000 },
    focus: 'steps',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`Each walker leaves the origin, rests for a random time, jumps a random distance, and repeats. A rest outlasts $t$ with probability $E_\alpha(-(t/\gamma_t)^\alpha)$, and a jump is symmetric and $\beta$-stable, with characteristic function $\exp(-|\gamma_xk|^\beta)$.

Shrink both scales while keeping $\gamma_x^\beta=\gamma_t^\alpha$, and the density of the crowd tends to the solution of the fractional equation on the whole line:
$$u(x,t)=\frac1\pi\int_0^\infty\cos(kx)\,E_\alpha(-k^\beta t^\alpha)\,dk.$$
Long rests make the time derivative fractional, and long jumps the space derivative. The width grows like $t^{\alpha/\beta}$.`,
  },
  {
    heading: 'The method',
    text: String.raw`With $\gamma_t=T/n^{1/\alpha}$, rests and jumps are drawn from their exact laws by transforming uniform numbers, so there is no time step.

Two averages are known for every $n$, and check the simulation: the mean of $\cos x$ is $E_\alpha\big(-n(1-e^{-\gamma_x^\beta})\big)$, and for $\beta=2$ the mean square is $2T^\alpha/\Gamma(1+\alpha)$.

The integral for $u$ converges slowly, so we turn its path into the complex plane, where it decays exponentially. Far out, where that would cancel, we use an asymptotic series, or for $\beta=2$ an integral with a positive integrand.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The averages are random, with errors like $1/\sqrt{\text{walkers}}$.
- For $\beta<2$ the true mean square is infinite, and the sample’s never settles. The figure then follows the median distance.
- For $\alpha<1$ and $\beta\le1$, the limit density is infinite at the origin.
- The figures use the first 50,000 walkers, and the averages use all.
- A seed gives the same random numbers everywhere. Browsers may round a sine differently, which changes only the last digits.`,
  },
];
