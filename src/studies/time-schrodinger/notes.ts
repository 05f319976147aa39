import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Turn oscillation into decay',
    text: String.raw`Drag $\alpha$ from 0.9 to 0.5. The stripes keep their spacing but fade: of an initial mass of 6.28, what is left falls from 3.56 to 1.51.`,
    example: 'ex3',
    set: { alpha: 0.9 },
    focus: 'alpha',
  },
  {
    title: 'Catch the scheme damping',
    text: String.raw`At $\alpha=1$ the true mass stays at 6.28, yet the run ends with 4.97. Drag the steps up to 10,000, and most of the loss goes: it was the scheme’s.`,
    example: 'ex3',
    set: { alpha: 1 },
    focus: 'nt',
  },
  {
    title: 'Watch spectral accuracy arrive',
    text: String.raw`Drag the degree from 20 to 44. The error falls from 7 to $3\times10^{-5}$ once the polynomials can follow $\sin 8x$, and then only the time error remains.`,
    example: 'ex4',
    set: { degree: 20 },
    focus: 'degree',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`Schrödinger’s equation on a rectangle, with a real potential and a time derivative of order $0<\alpha\le1$. With Caputo’s derivative a mode of energy $\omega$ evolves as $E_\alpha(-i\omega t^\alpha)$. That is a pure rotation at $\alpha=1$, but below 1 it decays, so the mass $\|u\|$ is not conserved. The Riemann-Liouville derivative adds $u_0\,t^{-\alpha}/\Gamma(1-\alpha)$.

The three driven examples have sources made to give a solution quadratic in time. The free wave has none.`,
  },
  {
    heading: 'The method',
    text: String.raw`In space the wave is expanded in sines and cosines, which make it periodic, or in combinations of Legendre polynomials that vanish on the walls. Both bases are chosen to make the Laplacian diagonal. In time the L1 scheme treats the wave as linear within each step, and has order $2-\alpha$ when the solution is smooth in time.

With a constant potential each mode steps alone. Any other couples them, and the step is solved by conjugate orthogonal gradients. Long runs of many modes carry their memory in about a hundred exponentials.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- A free wave starts like $t^\alpha$, and the order in time is then about 1.
- At $\alpha=1$ the scheme is backward Euler, which damps waves that should last.
- Data that break the boundary condition of the basis give a different problem, and a warning.
- With the Riemann-Liouville derivative, $u_0\ne0$ and no source, the result tends to zero like $\Delta t^{1-\alpha}$.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`Our copy has lost the tables and figures. The paper pairs Caputo with Fourier and Riemann-Liouville with Legendre; we allow all four pairs, and $\alpha=1$. We sample the potential where it interpolates it. For the free wave it gives no potential or final time, and we take 1 for both. The example between walls is ours.

**Misprints.** The initial condition (3) should hold in the whole domain, not on its boundary. Schemes (15) and (16) omit the source. The proof of Lemma 1 has the power $1-\alpha$ for $-\alpha$, and the reference to (7) in proving Lemma 3 should be to (8).

**Not reproduced.**

- Example 4.2 between walls, on which its solution does not vanish: the error stays near 4.67. It opens here with Fourier’s basis, which gives the claimed order.
- The order $2-\alpha$ without a manufactured source.
- A wavelength that grows with $\alpha$: under a constant potential only amplitude and phase can change.`,
  },
];
