import { OWN_PROBLEM, type Note, type Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Reach the exact degree',
    text: String.raw`Raise $N$ from 6 to 8. The error drops from $4\times10^{-3}$ to rounding, because this solution is itself a polynomial of degree 8.`,
    example: 'ex1',
    set: { degreeX: 6 },
    focus: 'degreeX',
  },
  {
    title: 'Sample more orders',
    text: 'Only the integral over the orders is inexact here. Raise $n_q$: each node gains two digits or more, until rounding stops it at 8.',
    example: 'ex1',
    set: { nq: 2 },
    focus: 'nq',
  },
  {
    title: 'Favour the low orders',
    text: 'This weight leans towards order 0. Pin the curves and set it back to `1`: the low orders gave a steeper first drop, and then a flatter tail.',
    example: OWN_PROBLEM,
    set: { weight: '3*(1-s)^2', T: 1, degreeT: 16 },
    focus: 'weight',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`A medium with many time scales has no single order. Here Caputo derivatives of every order $s$ from 0 to 1 are mixed with a weight $\kappa(s)\ge0$, where $D^0u=u-u(x,0)$ and $D^1u=u_t$. On $-1<x<1$ the space operator is

$$L_\beta u=\frac{I_\text{left}^{2-\beta}u_{xx}+I_\text{right}^{2-\beta}u_{xx}}{2\cos(\pi\beta/2)},$$

which becomes $-u_{xx}$ at $\beta=2$. The Burgers equation adds $u\,u_x$. The Schrödinger equation adds $|u|^2u$, and puts $i$ before the time term.`,
  },
  {
    heading: 'The method',
    text: String.raw`The solution is one polynomial, of degree $N$ in $x$ and $M$ in $t$. It meets the equation at Lobatto nodes in space and Radau nodes in time, and a Lobatto rule of $n_q$ nodes sums over the orders. The fractional integrals of Legendre polynomials come from a three-term recurrence; sums of powers would lose every digit by degree 24.

Diffusion gives a Sylvester equation, which Schur forms solve directly. The nonlinear equations use Newton’s method, with that solve as preconditioner.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- $L_\beta$ is of Caputo type and sends straight lines to zero. It is the fractional Laplacian only when $u$ and $u_x$ both vanish at the ends.
- Convergence is exponential only for smooth solutions. The edges of $(1-x^2)^{1+\beta/2}$ hold it to about $N^{-2}$ at $\beta=1.5$. Unforced decay is singular at $t=0$, so it converges algebraically in $M$, and the polynomial ripples near the start.
- Beyond $T=1$, Newton’s method may diverge or find a false root.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`**Reconstructed.** The paper gives no source terms, no number of orders, no meaning for $D^0$ and no treatment of $u\,u_x$. Those are our choices.

**Misprints.** The sign in (2.4) would make diffusion run backwards, and we reverse it. The coefficient $\varepsilon$ moves to the time term after (2.9); we follow (2.1). Equations (2.2), (2.14) and (2.16) put boundary data at 0, not at $-1$. Equation (3.3) drops the factor $i$. The system (2.18) is called linear, but is cubic.

**Not reproduced.** The tables are missing from our copy. The examples are polynomials, so they cannot support the claim of exponential convergence in general.`,
  },
];
