import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Stop in time',
    text: 'Raise the count from 1. The error falls from 18% to about 8% at three steps, and is near 80% by thirty: later steps fit the noise.',
    example: 'ex1',
    set: { noise: 0.1, rule: 'manual', reg: 1 },
    focus: 'reg',
  },
  {
    title: 'Blind the sensor',
    text: String.raw`Drag the sensor to $x=0.5$. The source $\cos\pi x$ pushes one half up and the other down, and midway it leaves no trace.`,
    example: 'ex2',
    focus: 'sensorX',
  },
  {
    title: 'Watch one edge of a square',
    text: 'Play the solution, of which only the edge $y=1$ is recorded. Then lower the noise to 1%: the grid’s error now exceeds it, and the rule says so.',
    example: 'ex4',
    set: { noise: 0.1 },
    focus: 'noise',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`A source of known shape $f$ and unknown strength $p(t)$ acts in the unit interval or square, whose walls are insulated. Space has the spectral fractional Laplacian, and time a blend of Caputo derivatives:
$$D_t^{(\omega)}u=\int_0^1\omega(s)\,D_t^su\,ds.$$
From the history of $u$ at a few sensors we want $p$. It is unique if $f$ is not zero at some sensor.`,
  },
  {
    heading: 'The method',
    text: String.raw`We expand in cosines, and step by the L1 formula with the midpoint rule over the orders. Each sensor then records $h+k*p$: what is left of the initial value, plus a convolution. No equation is solved again once the kernels $k$ are known.

Conjugate gradients minimise $\|h+k*p-g\|^2+w\|p\|^2$ from $p=0$, and the discrepancy principle stops them when the residual first reaches $\tau\delta$. We run the iteration in the singular vectors of the convolution, which gives the same iterates and lets every other filter share the work.

The data are simulated on a grid that is finer in both space and time.`,
  },
  {
    heading: 'Limits',
    text: String.raw`- $\delta$ counts the noise only. If the two grids differ by more, $\tau\delta$ is out of reach and the least-squares solution is returned, as for the oscillation on the square at 1% noise.
- The last values of $p$ have had little time to act, so early iterates pull them towards zero.
- Singular values below $10^{-7}$ of the largest are taken as zero.
- With several sensors, the NCP rule judges whiteness in the singular vectors and not in time.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`The domain, sensors, grids and forward scheme are our choices, since the paper gives none. Our copy has lost some minus signs: $e^{-t}$ in the fourth example and the exponent in the fifth are our readings. The paper writes $\mu$ for our $\omega$.

**Misprints.** In the adjoint problem (44) the derivative should be right-sided, and only the sensors should carry a load. The step length must integrate over the sensors, and the conjugate coefficient over time. The text and Table 1 put two errors at different $\beta$. The fifth example is called discontinuous, and the relative error a root mean square.

**Not reproduced.** Table 1 from boundary data, although data from every node match it. Nor does one iteration suffice, as is claimed: it leaves an error of 18%, and we need about 10, 6 and 3 steps at 0.1%, 1% and 10% noise.`,
  },
];
