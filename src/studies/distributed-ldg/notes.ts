import { OWN_PROBLEM, type Note, type Prompt } from '../../engine/study';
import { STEADY } from './paper';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Close the jumps',
    example: 'ex2',
    set: { degree: 1, nx: 5, forcing: 'discrete' },
    focus: 'degree',
    text: 'Five straight pieces miss one another at the faces. Raise the degree, and watch the gaps and the error shrink on the same five cells.',
  },
  {
    title: 'Steepen the slope',
    example: 'ex1',
    set: { forcing: 'discrete', nt: 500 },
    focus: 'degree',
    tab: 'convergence',
    text: String.raw`Drag the degree: without time error, the slope follows $N+1$. With the exact source nothing is gained past degree 3, since a time error of $5.7\times10^{-5}$ remains.`,
  },
  {
    title: 'Find where the paper’s operator fails',
    example: OWN_PROBLEM,
    set: STEADY,
    focus: 'method',
    text: String.raw`This is $(-\Delta)^{0.6}u=1$, whose solution has $u(0)=0.908$ and steep ends. The paper’s form gives 0.121. Switch to the symmetric one.`,
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`The time derivative is a blend of Caputo derivatives, $\mathbb{D}_t u=\int_0^1W(s)\,D_t^su\,ds$, and space has the fractional Laplacian of order $1<\beta\le2$, with $u=0$ at both ends. They meet in a convection-diffusion equation, in a nonlinear Schrödinger equation, and in two such equations coupled through their potentials.`,
  },
  {
    heading: 'The method',
    text: String.raw`The solution is a polynomial of degree $N$ in each cell, free to jump at the faces. The space operator is taken in three stages: two weak derivatives with alternating fluxes, then a two-sided integral of order $2-\beta$, whose singular kernel is integrated exactly. Convection has the local Lax-Friedrichs flux.

In time, the midpoint rule picks the orders and the L1 formula replaces each. Steps are fully implicit. They iterate with the nonlinear term lagged, and turn to Newton’s method when that is slow. For a smooth solution the error is $O(h^{N+1}+\Delta t+n_q^{-2})$.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The paper’s operator integrates $u_{xx}$. That is the fractional Laplacian only if $u_x$ vanishes at both ends, as it does in the four examples. For other data use the symmetric form, our addition, which differentiates the integral of $u_x$.
- In the paper’s form, one linear step can raise the $L^2$ norm, by a factor that grows with the number of cells: up to 3 on 40 cells at $\beta=1.2$ and $N=2$. In the symmetric form it cannot.
- Past $T=1$ the Schrödinger examples grow strongly nonlinear, and a run can leave the exact solution: the cubic one has by $T=2$.
- At a high degree the time error hides the space error. The source “without time error”, also ours, uncovers it.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`Our copy has no tables or figures, and states neither the weight nor the boundary fluxes. $W=\Gamma(3-s)$ and the boundary penalty are our choices.

**Misprints.** In (6.8) the Laplacian term of $g_2$ lacks $t^2$, and as printed the error in $v$ stalls. A sign is reversed where the operator is defined by its Fourier transform, below (1.4). The exponent in (2.5) and (2.6) is $\mu-n+1$. Equation (3.6) drops $\varepsilon$, (5.4) and (5.9) have $\alpha$ for $\beta$, and one flux in (5.19) has $r$ for $q$. Text and captions disagree on $\beta$ in Tables 3, 4, 6 and 7.

**Not reproduced.** Any error value. The order $N+1$ without a penalty: it is 3.6 for $N=3$ and $\beta=1.8$. A stability constant that is independent of the mesh.`,
  },
];
