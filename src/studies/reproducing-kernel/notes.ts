import { OWN_PROBLEM, type Note, type Prompt } from '../../engine/study';
import { cubicGrid, type Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Go past the last published grid',
    example: 'ex1',
    set: cubicGrid(3),
    tab: 'convergence',
    text: 'The paper stops at 3 intervals, with a relative error of 22%. At 4 it is 750%, and only at 12 is it down to 9%. Rounding is not the cause.',
  },
  {
    title: 'Recover the published error',
    example: 'ex1',
    set: { ...cubicGrid(3), lift: 'omitted' },
    focus: 'lift',
    text: String.raw`With $\Delta r$ left out, the RMS error is the paper’s $6.65\times10^{-4}$, which is 96% of the solution. Put it back, and the error is nearly six times smaller.`,
  },
  {
    title: 'Switch off the source',
    example: OWN_PROBLEM,
    set: { source: '0', exact: 'ml(alpha,1,-2*pi^2*t^alpha)*sin(pi*x)*sin(pi*y)' },
    focus: 'nt',
    text: String.raw`Plain decay starts like $t^\alpha$, which no function of this smooth space can do. Compare the two curves at the probe, then see how little a finer grid helps.`,
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`Subdiffusion on the unit square, $D_t^\alpha u=\Delta u+f$ for $0<t\le1$, starts from $u=r$ and is zero on the boundary. The difference $w=u-r$ starts from zero, and solves $D_t^\alpha w-\Delta w=f+\Delta r$.`,
  },
  {
    heading: 'The method',
    text: String.raw`There is no time stepping. The method seeks $w$ in a Hilbert space of functions with four derivatives in $x$ and in $y$ and three in $t$, and, among those that solve the equation at a grid’s inner nodes, takes the smallest in norm. That function is a combination of the operator applied to the reproducing kernel of the space, one term for each node, so it has a value at every point and time.

As the paper writes it, the system has a condition number of $10^{13}$ on 27 nodes. We first make the kernel functions of each direction orthonormal. The solution is the same, and Cholesky’s method then finds it on 1,400 nodes.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The solution must be smooth in time, which needs $f+\Delta r=0$ at $t=0$. Most problems of subdiffusion fail this, and their results are useless.
- What theory controls is the Hilbert norm of the error, whose square is $\|w\|^2-\|w_n\|^2$. In the first example $\|w\|=1012$, and 12 intervals reach only 506. In the second $\|w\|=68.5$.
- The two solutions are of size $10^{-3}$ and $10^{-4}$, so judge by the relative error.
- No node lies at $t=1$: the last interval is extrapolated.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The paper prints no kernels, nodes or sources. Its inner products determine the kernels, and its tables betray the nodes.

**Misprints.** In (1.4), $\Gamma(1-a)$ is $\Gamma(1-\alpha)$. Under (2.4), $c_{ijk}$ is $c_{jkl}$. In (4.4) to (4.6), the kernel $K$ is $R$.

**Not reproduced.**

- The tables come out only when $\Delta r$ is dropped, and then up to 4% remains unexplained. That variant diverges: its error in the first example is 30 times the solution on 8 intervals.
- The figures speak of 27 nodes, but those give a singular system. The tables fit the 8 inner ones.
- The claim of high precision: the published errors are 202%, 96%, 310% and 9% of the solution.
- A steady gain under refinement. From 3 intervals to 4, the RMS error grows 16 and 35 times. The theorem holds for nested nodes and the norm of the space only.`,
  },
];
