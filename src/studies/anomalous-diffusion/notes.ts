import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Give the medium a memory',
    text: String.raw`This is the heat equation. Drag $\alpha$ down from 1: the round top sharpens towards a cusp, and the exponential decay straightens into the power law $t^{-\alpha}$.`,
    example: 'ex1',
    set: { alpha: 1 },
    focus: 'alpha',
  },
  {
    title: 'Allow long jumps',
    text: String.raw`Drag $\beta$ down from 2. The peak stays tall, yet the flanks fatten: the decay plot shows particles reaching the distant probe long before classical diffusion brings any.`,
    example: 'ex1',
    set: { alpha: 1, T: 0.01, probeT: 0.002, probeX: 0.2 },
    focus: 'beta',
  },
  {
    title: 'Turn diffusion into a wave',
    text: String.raw`Drag $\alpha$ up to 2. The pulse splits into two that travel apart, and at $\alpha=2$ each keeps half the height for ever.`,
    example: 'ex1',
    set: { alpha: 1.3, T: 0.4, probeT: 0.15 },
    focus: 'alpha',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`Two orders stretch the heat equation, which is $\alpha=1$, $\beta=2$. Caputo’s derivative $D_t^\alpha$ weighs the whole past. For $\alpha<1$ it describes particles that are trapped for long spells; for $\alpha>1$, with $u_t(x,0)=0$, it leads towards the wave equation at $\alpha=2$. A space order $\beta<2$ lets particles jump far, as in a Lévy flight.

Here $(-\Delta)^{\beta/2}$ on $(0,L)$ is defined **spectrally**: it keeps the Laplacian’s sines or cosines and raises their eigenvalues to the power $\beta/2$. On a bounded interval this is not the Riesz integral operator that the other studies use.`,
  },
  {
    heading: 'The method',
    text: String.raw`There is no time stepping. With $\varphi_n$ the orthonormal sines (absorbing ends) or cosines (reflecting ends) and $\lambda_n=\kappa(n\pi/L)^\beta$, each mode relaxes by a Mittag-Leffler function:
$$u=\sum_n\Big[(u_0,\varphi_n)\,E_{\alpha,1}(-\lambda_nt^\alpha)+(f,\varphi_n)\,t^\alpha E_{\alpha,\alpha+1}(-\lambda_nt^\alpha)\Big]\varphi_n(x).$$
The inner products come from Gauss quadrature on thousands of panels, split at any jump, and a fast transform sums the series at each time level. The probe sums it directly at its own point and time.

Subdiffusion starts abruptly and then crawls, so the time axis of the surface is logarithmic. It begins when the profile has changed by a few per cent, but no earlier than $10^{-7}T$. For small $\alpha$ most of the pulse has gone even by then, and a low, lasting ridge remains.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The series is cut off after $N$ modes. A jump, or data that do not fit the ends, leave ripples at early times, and waves never smooth them out.
- The coefficients are right to about twelve digits for data that are smooth between jumps, and to about seven across a kink.
- Values below about $10^{-14}$ of the peak are rounding error.
- The surface has about a hundred time levels, too few to follow a wave through many reflections. The probe is not affected.`,
  },
];
