import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'See how little is visible',
    text: 'Drag the noise. The curve only shifts, tilts and bends: the data see two or three shapes of the weight, and the rest is the first guess.',
    example: 'ex2',
    set: { method: 'gaussNewton' },
    focus: 'noise',
  },
  {
    title: 'Give up the inverse crime',
    text: 'Without noise the error is 1.5%. Set the data grid factor to 2 and it is about 50%: the first steps carry the information, and there the scheme is at its worst.',
    example: 'ex1',
    set: { noise: 0 },
    focus: 'refine',
  },
  {
    title: 'Step through the search',
    text: 'Play “Step by step”. The first step only adjusts the level of the weight, and the second finds its tilt. Gauss-Newton finds both at once.',
    example: 'ex2',
    focus: 'method',
    tab: 'parameter',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`A distributed-order derivative mixes all Caputo orders between 0 and 1, with a weight $\mu(\alpha)$. The medium is the unit square with insulated walls, and sensors record the trace $F(\mu)$ of the solution on its top edge. From a noisy record $g$ we minimise
$$J(\mu)=\tfrac12\|F(\mu)-g\|^2+\tfrac{\varepsilon}{2}\|\mu-\mu_0\|^2$$
between two bounds. The equation is linear in $u$, but $F$ is not linear in $\mu$.`,
  },
  {
    heading: 'The method',
    text: String.raw`Time is stepped by the L1 formula, the orders are summed by the midpoint rule, and cosine modes separate the space variables, for bilinear elements too. A second solve, with the first as its source, gives the derivative $F'$ and its adjoint. The gradient is exact for the discrete problem, and every run checks it against a central difference.

**Conjugate gradients** take Fletcher-Reeves directions and the step that is best for the linearised problem. **Gauss-Newton** solves that whole linearised problem, which is Tikhonov’s filter on the singular values of $F'$. Both clip each iterate to the bounds, and stop when $J$ changes by less than the tolerance.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The singular values fall about sixteenfold from one to the next in the driven wave. All but two or three shapes of $\mu$ therefore come from the first guess.
- If $u$ stays at its initial state, the data say nothing about the weight.
- The tolerance is absolute, so scale it with the square of the data. Clipping is no exact treatment of the bounds, and the search may stall against them.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The paper says only that $\varepsilon$ is proportional to the noise, so the factors are ours, as is Gauss-Newton. Its wording fits both absolute and relative noise.

**Misprints.** With every coefficient $a_{ij}$ equal to 1, the operator would not be elliptic. The source of its second example fits only the Laplacian.

**Not reproduced.** The errors of Table 1 are several times smaller than the best $\varepsilon$ allows, and its 100–150 iterations are five or six here. Table 2 agrees in size, but only because we tuned the a priori factor to it. Both tables seem to need an inverse crime.`,
  },
];
