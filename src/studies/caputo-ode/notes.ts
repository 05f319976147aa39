import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Race the three methods',
    text: String.raw`Drag $\alpha$ from 0.1 to 0.9. The quadratic scheme drops from about order 2.9 to 2.1 and L1 from 1.9 to 1.1, while Adams climbs from 1.2 to 1.9.`,
    example: 'ex1',
    set: { alpha: 0.1 },
    focus: 'alpha',
    tab: 'convergence',
  },
  {
    title: 'Lose the high order',
    text: String.raw`Relaxation starts like $t^\alpha$, and the largest error sits in the first steps. Switch methods: the observed orders are only 0.46, 0.47 and 0.74, and the smallest error now belongs to Adams.`,
    example: 'custom',
    set: { alpha: 0.5, nt: 256 },
    focus: 'method',
  },
  {
    title: 'Break the explicit method',
    text: String.raw`Raise $c$ to 20. Adams explodes once $c\,h^\alpha$ passes about $\Gamma(\alpha+2)$, here near $c=11$. The implicit methods stay calm.`,
    example: 'custom',
    set: { alpha: 0.5, nt: 64, method: 'adams', c: 8 },
    focus: 'c',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`Caputo’s derivative of order $0<\alpha<1$ averages the slope over the whole past:
$$D^\alpha u(t)=\frac1{\Gamma(1-\alpha)}\int_0^t(t-s)^{-\alpha}u'(s)\,ds.$$
So every step of a scheme for $D^\alpha u=f(t,u)$ needs all the steps before it. The four examples are built round known smooth solutions; your own problem opens on relaxation, which is not smooth at $t=0$.`,
  },
  {
    heading: 'The method',
    text: String.raw`- **Quadratic**, the paper’s scheme, replaces $u$ on each step by the parabola through its three latest values, for order $3-\alpha$. The first two steps share a parabola and are solved together.
- **L1** uses straight lines, for order $2-\alpha$.
- **Adams** is the explicit predictor-corrector of Diethelm, Ford and Freed, of order $1+\alpha$.

At $\alpha=1$ the first becomes BDF2, the second backward Euler, and the third the trapezoid rule with a predictor. Newton’s method solves the implicit steps. The sums over the past are convolutions, done in blocks by FFT, so $n$ steps cost $O(n\log^2n)$.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- Order $3-\alpha$ needs three continuous derivatives of $u$, including at $t=0$. Most solutions start like $t^\alpha$, and then no method here reaches its expected slope.
- Adams needs $D^\alpha u$ to be smooth instead. For the sine it starts like $t^{1-\alpha}$, which leaves first order.
- Adams is unstable when $h^\alpha|\partial f/\partial u|$ is large, and for small $\alpha$ a shorter step barely helps.
- The probe is linear between nodes, so it is only second order there.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The paper calls the order $\theta$. It names no nonlinear solver, and L1 and Adams are our additions.

**Misprints.** Tables 1, 2, 5 and 6 are labelled with steps 1/128 to 1/2048, but hold the errors for 1/64 to 1/1024. The last two of these tables agree with ours only if the first two steps are copied from the solution, which the text does not mention. The undefined index in (5.3) and (5.4) is $1-\theta$. Tables 2 and 4 call 0.01 and 0.99 steps in their captions, where orders are meant.

**Not reproduced.** The errors in Table 4 at order 0.01 are some 300 to 400 times ours; starting from two zeros gives errors of their size and rate. The first entry of Table 3 is 7% above ours, perhaps for the same reason. Four errors below $6\times10^{-10}$ differ by 3–14%, probably from rounding.`,
  },
];
