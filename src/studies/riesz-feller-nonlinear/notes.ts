import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Turn the noise down',
    text: 'Drag the noise towards $10^{-5}$. The weight follows it, and both methods close in on the truth.',
    example: 'ex1',
    set: { noise: 0.1 },
    focus: 'noise',
  },
  {
    title: 'Lose a wave',
    text: String.raw`Drag $\beta$ to 1.8. The filter removes the wave $\sin 6x$ from the source that sustains it, and the error sticks near $1/\sqrt{10}=32\%$. The nonlocal method keeps the wave.`,
    example: 'ex1',
    set: { noise: 1e-5 },
    focus: 'beta',
  },
  {
    title: 'Break the iteration',
    text: 'With the reaction $-4u$ the nonlocal sweeps stop contracting. Lower $T$ to 0.5 and they settle again.',
    example: 'custom',
    set: {
      method: 'nonlocal',
      reaction: '-4*u',
      source: '0',
      observed: 'exp(-5*T)*cos(x)',
      exact: 'exp(-5*t)*cos(x)',
      noise: 1e-4,
    },
    focus: 'T',
    tab: 'parameter',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`The Riesz-Feller derivative spreads a profile by long, possibly lopsided jumps. It damps the wave $e^{i\xi x}$ at the rate
$$\psi=|\xi|^\beta e^{-i\,\mathrm{sign}(\xi)\,\theta\pi/2},\qquad r=\mathrm{Re}\,\psi.$$
From a noisy $g=u(\cdot,T)$ we want $u$ at earlier times. Going back multiplies noise by $e^{(T-t)r}$, and the right side $f=N+s$ depends on the very solution that is sought.`,
  },
  {
    heading: 'The method',
    text: String.raw`Both methods use the filter $F=1/(1+\mu e^{Tr})$.

- **Filtered** solves $\hat u'=-\psi\hat u+F\hat f$ with $\hat u(T)=F\hat g$. It damps the right side along with the data.
- **Nonlocal** keeps the true equation, and changes the end condition to $\hat u(T)+\mu e^{-iT\,\mathrm{Im}\,\psi}\,\hat u(0)=\hat g$.

With $\mu$ equal to the noise level, both have an error of at most $C\mu^{t/T}$. For the filtered method $C$ can be huge: at $\beta=1.4$ its error even grows as the noise falls.

Each sweep freezes the reaction and integrates every mode exactly against a right side that is linear on each step. Only decaying exponentials are formed, so nothing overflows. The data come from formulas and not from this scheme, which rules out an inverse crime.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- The theory is on the whole line, and the computation is periodic.
- The nonlocal sweeps are sure to settle only if $kT<1$, where $k$ is the Lipschitz constant of the reaction. After 200 sweeps we stop and say so.
- The bound says nothing at $t=0$.
- A nonlinear problem has no singular values, so the filters and rules of the linear studies do not apply.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`Our copy has lost many symbols. Both methods, the noise model, the source of the example and $\theta=0$ are reconstructed, and the time discretisation is ours. The example is linear and lies outside the theorems.

**Misprints.** The sign of $\theta$ in the symbol contradicts the integral definition, which we follow; several entries of Table 5 are off by powers of ten; and the text gives the order 0.8 where the captions give 1.8.

**Not reproduced.** Tables 1–6. The ratio of their absolute to their relative errors must be $\sqrt{5/16}\,\exp(t^\beta)$, which rises with $t$, yet it falls. For $\beta=1.8$ they also lie far below 0.316, the floor of the filtered method that is said to give them.`,
  },
];
