import { OWN_PROBLEM, type Note, type Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Compare the two derivatives',
    text: 'Both degrees rise together. With Riesz the error falls to rounding. With Caputo it turns back near degree 20, as growing modes amplify the rounding.',
    example: 'ex2',
    tab: 'convergence',
  },
  {
    title: 'Break the conservation of mass',
    text: 'This free wave keeps its mass of 0.5. Switch to the left Caputo derivative: modes cross into the shaded band and the mass soars, the more so at a higher degree.',
    example: OWN_PROBLEM,
    set: { alpha: 1, beta: 1.5, lambda: 0, T: 0.2, degreeX: 16, degreeT: 16 },
    focus: 'operator',
  },
  {
    title: 'Catch the bump exactly',
    text: 'Raise the degree in space from 3 to 4. The error falls from 0.03 to rounding, since this solution is a polynomial.',
    example: 'ex1',
    set: { degreeX: 3 },
    focus: 'degreeX',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`A complex wave $U$ lives on a rectangle, with its initial and boundary values given. Time has a Caputo derivative of order $\alpha\le1$. Each direction in space has a derivative $S^\beta$ of order $1<\beta\le2$: either the symmetric Riesz derivative, or Caputo’s taken from the lower edge. The two agree at $\beta=2$.`,
  },
  {
    heading: 'The method',
    text: String.raw`$U$ is one polynomial in $x$, $y$ and $t$ that meets the equation at Chebyshev nodes. The fractional matrices come from a Legendre recurrence, which stays accurate where sums of powers do not.

Newton’s method solves for all the nodes together, and the full matrix is never formed. Its linear part is a Kronecker sum of three small matrices, whose Schur forms invert it in $O(m^4)$ operations and so precondition GMRES.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- A mode with eigenvalue $\zeta$ evolves as $E_\alpha(\zeta t^\alpha)$, and grows when $|\arg\zeta|<\alpha\pi/2$. The left Caputo derivative has such modes, as expected for $\alpha>\beta-1$ and $\beta<2$. Their rate rises with the degree, so the problem behaves as ill-posed.
- An unforced wave starts like $t^\alpha$, so for $\alpha<1$ it converges only algebraically. Your own problem opens with a final mass of 0.013, which higher degrees bring to 0.009.
- Strong focusing can defeat Newton’s method: your own problem, as it opens, is solved at $\lambda=2$ but not at 5. Growing modes do so sooner: with Caputo’s derivative the standing wave fails by $|\lambda|=1$.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`Here $\beta$ always means the whole order of the derivative. The paper’s first example uses half of it, and its second all of it.

**Misprints.** The first source has $3-4\beta$ for $4-2\beta$, and belongs to the Riesz derivative although the method uses Caputo’s; we offer both. The second example’s solution does not satisfy its equation, and its potential is infinite on some nodes; we keep the solution and **reconstruct** the rest. The lifting (11) misses the boundary values, so we impose them directly. Caputo derivatives do not compose as claimed, so we never square a matrix of order $\beta/2$.

**Not reproduced.** The tables are lost, and we find neither of the reported orders 9 and 7.`,
  },
];
