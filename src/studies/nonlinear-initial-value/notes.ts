import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Trade shrinkage for noise',
    text: String.raw`Drag the weight down from 0.5. At first the whole box is too low, and below about $10^{-2}$ it has its height but is covered in noise.`,
    example: 'ex3',
    set: { rule: 'manual', reg: 0.5 },
    focus: 'reg',
  },
  {
    title: 'Take the memory away',
    text: String.raw`Drag $\alpha$ to 1. The modes then decay exponentially, all but the first few are lost, and the box comes back as a noisy hump without edges.`,
    example: 'ex3',
    set: { alpha: 0.5, noise: 0.001 },
    focus: 'alpha',
  },
  {
    title: 'Step through the sweeps',
    text: 'The first sweep ignores the sink $-u^3$, and so starts the state too low. Play “Step by step” to see the later ones make up for it.',
    example: 'custom',
    set: { noise: 0.001 },
    tab: 'parameter',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`A substance spreads on $0<x<\pi$ with both ends held at zero, and reacts as it goes. From a noisy snapshot $g=u(\cdot,T)$ we want the initial state $f$.

In the modes $\sin nx$, with $a_n=n^{2\beta}-c$,
$$u_n(t)=E_{\alpha,1}(-a_nt^\alpha)\,f_n+V_n(t),\qquad V_n(t)=\int_0^t r^{\alpha-1}E_{\alpha,\alpha}(-a_nr^\alpha)\,R_n(t-r)\,dr.$$
For $\alpha<1$ the factor $\sigma_n=E_{\alpha,1}(-a_nT^\alpha)$ decays only like $n^{-2\beta}$. Memory therefore makes this far milder than the backward heat equation.`,
  },
  {
    heading: 'The method',
    text: String.raw`The quasi-boundary method asks for $u(\cdot,T)+\mu\,u(\cdot,0)=g$, so that $f_n=(g_n-V_n(T))/(\sigma_n+\mu)$. The a priori rule takes $\mu=(\delta/E)^{2/(p+2)}$, with $p$ capped at 2, and the error is then of order $\delta^{p/(p+2)}$.

With a source, $V$ depends on $u$. Each sweep evaluates the source on the last solution, integrates the singular kernel exactly against its linear interpolant, applies the rule to $g-V(T)$, and rebuilds $u$ at all times. Anderson mixing combines the last ten sweeps, and they end when $u$ changes by less than one part in $10^{10}$.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- With a strong source the sweeps may not settle, and there may be no solution at all. After 400 sweeps, or on overflow, no reconstruction is shown.
- The heuristic rules and conjugate gradients need a linear problem, so they are offered only when the source is 0.
- Only the quasi-boundary method is indifferent to whether a linear term stands in $c$ or in the source. The other filters see $c$ alone.
- Every mode vanishes at both ends, so all profiles are taken to be zero there.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The paper states no quadrature, no solver, and no values of $\mu$, $p$ or $E$; those are our choices. All its examples have the right side $u$, which is linear. Our copy has lost its figures and minus signs, so the tent and the box are reconstructed.

**Misprints.** The captions speak of an a posteriori rule that the text never gives (we supply the discrepancy principle); uniform noise is called normal; and the absolute error is called relative, and printed without its sum. The examples also lie outside Theorem 1.

**Not reproduced.** Both tables. Theorem 2 promises convergence, yet less noise never takes Table 2 below 0.128. Table 1 grows fivefold with $\alpha$, though the bias for $\sin x$ is $0.7036\,\mu/(1+\mu)$ at every order.`,
  },
];
