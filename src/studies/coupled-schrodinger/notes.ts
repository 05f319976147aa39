import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Slow the soliton down',
    text: String.raw`Drag $\beta$ from 2 to 1.6. Weaker dispersion carries the packet less far, to 2.4 in place of 4, and lets the focusing lift its peak from 1 to 1.34.`,
    example: 'ex1',
    focus: 'beta',
  },
  {
    title: 'Distrust a conserved mass',
    text: String.raw`Drag the steps from 40 to 400. The centre of $u$ moves from 1.85 to 5.09, while the mass stays put to eleven digits. Conservation is not accuracy.`,
    example: 'ex2',
    focus: 'nt',
  },
  {
    title: 'Make the solitons bounce',
    text: String.raw`With $\beta=2$ and $\rho=1$ they pass through each other unharmed. Drag $\rho$ down to $-0.5$: now they repel, and each goes back the way it came.`,
    example: 'ex2',
    set: { beta: 2, c: 0.5, T: 10, nt: 400 },
    focus: 'rho',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`Two complex waves, such as the two polarisations of light in a fibre, each disperse and are each focused by their joint intensity. The dispersion is the Riesz derivative, with symbol $-|k|^\beta$ and $1<\beta\le2$, so a packet of wave number $c$ travels at about $\gamma\beta c^{\beta-1}$. Both waves vanish on and outside the walls.

For $\beta=2$ and $\lambda=2\gamma$, dispersion and focusing balance in the soliton

$$u=\operatorname{sech}(x+x_0-2\gamma ct)\,e^{i(cx-\gamma(c^2-1)t)}.$$

Without sources each wave keeps its $L^2$ norm $Q$, which we call its mass.`,
  },
  {
    heading: 'The method',
    text: String.raw`Linear finite elements give a mass matrix $M$ and a dense Toeplitz stiffness matrix $A$. A Crank-Nicolson step is made linear by extrapolating the intensity $g$ to its middle:

$$\left(M+\tfrac{i\,\Delta t}2(\gamma A-\lambda W[g])\right)Y=MU^{n-1},\qquad U^n=2Y-U^{n-1}.$$

Since $\gamma A-\lambda W$ is real and symmetric, every step keeps the mass exactly. The error is $O(\Delta t^2+h^2)$ for smooth solutions. At $\beta=2$ the system is tridiagonal. Otherwise it is solved by preconditioned conjugate orthogonal gradients, with products by FFT.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The scheme never blows up, so a step that is too long gives a plausible but wrong picture. A warning appears when the phase turns by more than 0.15 radians in a step.
- The walls reflect whatever reaches them, and the soliton formula knows nothing of them.
- The mass of a soliton is a little under $\sqrt2$, because its carrier wave is interpolated by straight lines.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`Our copy has lost every displayed formula, table and figure. The equations, the scheme, its first step and the initial data are **reconstructed** from the prose and the standard form of the model. Our $\beta$ is twice the paper’s $\alpha$. We interpolate the initial data where the theory projects them, and leave out the Newton variant of Table 4.

**Misprints.** None can be established. The text calls the data of the first example Gaussian, but the soliton that it describes needs a sech.

**Not reproduced.** The numbers of the tables are lost. The collision opens with the paper’s step of 0.1, which is far too long for our data: $u$ ends centred at 1.85, where finer grids give 5.04.`,
  },
];
