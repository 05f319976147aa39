import { OWN_PROBLEM, type Note, type Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Raise the degree too far',
    text: 'Drag $M$ upwards. The error falls exponentially until about 9 or 10, then climbs again as the even grid of collocation amplifies rounding.',
    example: 'ex1',
    set: { degree: 3 },
    focus: 'degree',
  },
  {
    title: 'See what a rough start costs',
    text: String.raw`This solution begins like $t^\beta$, which no polynomial follows well. Both methods now gain only a power of $M$.`,
    example: 'ex3',
    tab: 'convergence',
  },
  {
    title: 'Skew the plume',
    text: String.raw`With no drift, the plume stays symmetric at $\beta=2$. Lower $\beta$: the peak slides to the left, and long leaps feed a tail on the right.`,
    example: OWN_PROBLEM,
    set: { beta: 2, velocity: '0', T: 0.5 },
    focus: 'beta',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`A tracer in fractured rock makes occasional long leaps, so its plume is skewed and heavy-tailed. The model gives the drift an order $a\le1$ and the dispersion an order $1<\beta\le2$, on $0<x<\ell$ with values given at both ends.

The Riemann-Liouville derivative gathers from the left only. The Riesz derivative is symmetric, and negative at either order: with it, $v<0$ damps and $v>0$ amplifies, but nothing drifts.`,
  },
  {
    heading: 'The method',
    text: String.raw`The equation is integrated once in time, which takes in the initial value. The solution is a straight line through the boundary values, plus

$$\sum_{i,j=0}^M c_{ij}\,x(\ell-x)\,T_i(2x/\ell-1)\,T_j(2t/T-1).$$

**Collocation** makes the residual vanish on an evenly spaced grid. **Petrov-Galerkin** makes it orthogonal to $x^mt^n$ for $m,n=1,\dots,M+1$. A reaction term is handled by Newton’s method.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The initial value holds only approximately.
- Past $M\approx10$ rounding grows, and much faster for collocation.
- Powers such as $t^\beta$ or $x^{\beta/2}$ slow convergence to an algebraic rate, and unforced solutions have such edges.
- Collocation of the Riemann-Liouville derivative can have false growing modes below $\beta=1.8$.
- For $\beta<2$, a nonzero boundary value makes the derivative infinite at that end. The source must then be singular to match, as in the fifth example.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`Our $a$ and $\beta$ are the paper’s $\beta$ and $\gamma$.

**Changed.** Fractional derivatives come from a Legendre recurrence, since the paper’s power sums have no correct digit at degree 20. We use $v$ and $k$ as they are, where (4.23) and (4.24) cut them to degree $M$. The paper gives no final time; we take 1.

**Misprints.** The source (6.2) does not fit its stated solution, so we derive our own. Formulas (2.11), (4.8), (4.14) and (4.17) fail at index 0; (4.27) and (4.29) omit a factor $ij$; (4.34) merges two orders. The Riesz term does not vanish at order 1, as Note 2 has it, and we exclude that order. Lemmas 2 and 4 overlook that the derivatives of the basis are unbounded at $x=0$.

**Not reproduced.** The tables, which are empty in our copy.`,
  },
];
