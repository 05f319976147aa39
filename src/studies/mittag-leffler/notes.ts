import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Leave the exponential',
    text: String.raw`At $\alpha=1$ the curve is $e^{-t}$. Lower $\alpha$ even to 0.99, and a power-law tail appears on the logarithmic axes. Lower it further: the start gets faster and the end slower.`,
    example: 'ex1',
    set: { alpha: 1 },
    focus: 'alpha',
  },
  {
    title: 'Watch the zeros arrive',
    text: String.raw`Drag $\alpha$ towards 2. Pairs of complex zeros land on the negative axis, and each pair adds a swing to the curve, until it is $\cos t$.`,
    example: 'ex2',
    set: { alpha: 1.2 },
    focus: 'alpha',
  },
  {
    title: 'Cancel the leading tail',
    text: String.raw`With $\beta=\alpha$ the tail falls like $t^{-2\alpha}$. Raise $\beta$ a little and the slower $t^{-\alpha}$ returns; lower it and the curve crosses zero.`,
    example: 'ex3',
    focus: 'beta',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`What the exponential is to $y'=-y$, the Mittag-Leffler function is to $D_t^\alpha y=-y$: from $y(0)=1$, the solution is $E_{\alpha,1}(-t^\alpha)$. The response to an impulse is $t^{\alpha-1}E_{\alpha,\alpha}(-t^\alpha)$. Familiar members of the family are $E_{1,1}(z)=e^z$, $E_{2,1}(-t^2)=\cos t$ and $E_{1/2,1}(-x)=e^{x^2}\operatorname{erfc}x$.

The curve starts like a stretched exponential, and for $\alpha<2$ ends in a power law:
$$E_{\alpha,\beta}(-x)\sim\frac{1}{x\,\Gamma(\beta-\alpha)}-\frac{1}{x^2\,\Gamma(\beta-2\alpha)}+\cdots$$
Inverse problems divide by these small values, so the error must be small beside the value itself.`,
  },
  {
    heading: 'The method',
    text: String.raw`The power series serves only near the origin: further out, its terms are far larger than their sum. Far away we sum the asymptotic series and add the exponential terms.

In between we invert the Laplace transform $s^{\alpha-\beta}/(s^\alpha-z)$ by the trapezoidal rule on a parabola, with a correction for each pole. The leading asymptotic terms are taken out of the integral first, which keeps the error relative.

The same routine serves every study, and ${'`ml(a, b, z)`'} in your own formulas.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- Expect about twelve digits of $|E|$. There are fewer beside a zero, within 0.02 of $\alpha=1$, and where $|z|^{1/\alpha}$ is so large that rounding $z$ changes the answer.
- In the sector $|\arg z|<\alpha\pi/2$ the function grows like $\exp z^{1/\alpha}$, and soon exceeds the largest floating-point number. The probe then says so.
- The phase map is blank where the phase turns faster than its grid can show.`,
  },
];
