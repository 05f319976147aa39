import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Lose every digit at third order',
    text: String.raw`Drag $\beta$ from 0.3 to 0.75. The relative error grows from $10^{-5}$ to $3\times10^{5}$ while the observed order stays near 3: this equation amplifies every defect.`,
    example: 'ex1',
    set: { beta: 0.3 },
    focus: 'beta',
  },
  {
    title: 'Repeat it on a tame equation',
    text: String.raw`The same drag of $\beta$, to 0.75, leaves the relative error at $2\times10^{-5}$. Here $u$ is small, and so is the slope of $u^2$ that feeds errors back.`,
    example: 'ex2',
    set: { beta: 0.3 },
    focus: 'beta',
  },
  {
    title: 'Take away the smoothness',
    text: String.raw`This solution rises like a square root from both lower edges, which no parabola follows. The observed order drops to about 0.76.`,
    example: 'custom',
    tab: 'convergence',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`Hadamard’s fractional integral measures distance by $\log(x/\xi)$ in place of $x-\xi$, so it suits processes that are slow on a logarithmic clock. Here it acts in two directions, with orders $1-\alpha$ and $1-\beta$ and without the usual Gamma factors, on a kernel $K$ that may be nonlinear in the unknown. On the edges $x=x_0$ and $y=y_0$ the integral vanishes and $u=g$.

The examples live on $[1,2]^2$, with $K=(xy^2+\log\xi+\log\eta)\,u^k$ and a source made to give $u=\log^p x\,\log^q y$. In order, $(p,q,k)$ is $(4,4,1)$, $(3,2,2)$ and $(2,3,2)$.`,
  },
  {
    heading: 'The method',
    text: String.raw`The nodes are equally spaced along both axes. Over each pair of intervals $K$ is replaced by a parabola in the logarithm, which is integrated exactly against the singularity:

$$u_{nm}=g_{nm}+\sum_{i}\sum_{j}A_{ni}B_{mj}\,K(x_n,y_m,x_i,y_j,u_{ij}).$$

The first parabola reaches one node ahead, so the first two lines of nodes in each direction form small coupled systems. Every other node is one implicit equation. Newton’s method solves both kinds. For a smooth integrand the error is $O(h_x^{4-\alpha}+h_y^{4-\beta})$.

A kernel that separates, as in the examples or when it names neither $x$ nor $y$, costs $O(n_x+n_y)$ a node. Any other costs $O(n_xn_y)$.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The order says nothing about the constant. With $g=1$ the linear example reaches $u(2,2)\approx6\times10^5$ at $\beta=0.6$, and it magnifies the scheme’s defects in the same way.
- Solutions usually behave like fractional powers at the lower edges, and the order then falls.
- $K$ must be defined one node beyond $\xi=x$ and $\eta=y$.
- Newton’s method can fail on a coarse grid. At $\beta=0.9$ the quadratic example stops on $32\times16$, is 75% out on $64\times32$, and 0.4% out on $256\times128$.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The scheme is that of an article on two-dimensional Caputo-Hadamard integral equations. Our copy has lost its title, authors and figures, so we cannot cite it. It names no nonlinear solver: Newton’s method is our choice.

**Misprints.**

- The tables take exact values on both strips without saying so. The scheme as stated gives errors up to 14% lower.
- In Tables 2 and 4, the row labelled $R$ was computed with $n_x=4R$, $n_y=2\lceil(2R)^{(4-\alpha)/(4-\beta)}\rceil$.
- Table 4 comes from $\log^2x\,\log^3y$, our third example, and its first three rates for $\alpha=0.3$ each belong to the row above.
- Formula (4.1) is said to equal the scheme (2.30), but on this grid it does not, and its order is below 1. We use (2.30).
- The conclusion calls the interior explicit, but each node is implicit.

**Not reproduced.** The last row of Table 4 differs by up to 3%, near $10^{-12}$ in absolute terms. Table 1 lies outside the convergence theorem, whose steps would be small enough only with about $10^5$ intervals.`,
  },
];
