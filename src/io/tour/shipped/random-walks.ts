import { scene } from './scene';

const WALK = { study: 'random-walk', example: 'ex1' };
const PULSE = { study: 'anomalous-diffusion', example: 'ex1' };
const walkers = 5000;
const LOG_DENSITY = { density: { yScale: 'log' } } as const;

export const tour = {
  title: 'From random walks to fractional diffusion',
  summary: 'Long rests and long jumps break the bell curve, and a new equation takes its place.',
  scenes: [
    scene({
      title: 'Rest, jump, repeat',
      caption: String.raw`Each walker rests for a random time, jumps a random distance, and starts again. No path can be foretold, but the crowd can: 5,000 walkers pile up into the Gaussian that solves the heat equation, $u_t=u_{xx}$.`,
      question: 'Wait four times as long. How much wider is the crowd?',
      answer: String.raw`Twice as wide. The jumps mostly cancel, so it is the **square** of the width that grows like $t$.`,
      ...WALK,
      set: { alpha: 1, walkers },
      view: { show: ['paths', 'density'], sliders: ['T', 'seed'] },
    }),
    scene({
      title: 'The mark of normal diffusion',
      caption: String.raw`The mean square is $2t$, a line of slope 1 on logarithmic axes. The central limit theorem promises this, and the bell, on two conditions: the rests have a **finite mean**, and the jumps a **finite variance**. We shall break each in turn.`,
      ...WALK,
      set: { alpha: 1, walkers },
      view: { show: ['density', 'spread'], sliders: ['T', 'walkers'] },
    }),
    scene({
      title: 'Long rests',
      caption: String.raw`Now the chance that a rest outlasts $t$ falls only like $t^{-\alpha}$, with $\alpha=0.5$. The mean rest is infinite: walkers move in bursts, and then lie trapped. Drag $\alpha$ to 1 and back.`,
      question: 'If we wait for enough jumps, will the crowd be Gaussian again?',
      answer:
        'No. However long we watch, the longest single rest takes a fair share of the time, so it never averages out.',
      ...WALK,
      set: { alpha: 0.5, walkers },
      view: { show: ['paths'], sliders: ['alpha', 'seed'] },
    }),
    scene({
      title: 'Subdiffusion',
      caption: String.raw`The trapped walkers sharpen the bell to a cusp, and the crowd spreads ever more slowly. Its mean square is $2t^\alpha/\Gamma(1+\alpha)$, so the slope has dropped to 0.5. Measuring that slope is how an experiment finds $\alpha$.`,
      ...WALK,
      set: { alpha: 0.5, walkers },
      view: { show: ['density', 'spread'], sliders: ['alpha', 'walkers'] },
    }),
    scene({
      title: 'The equation is the limit',
      caption: String.raw`The solid curve is no fit. It solves $D_t^\alpha u=u_{xx}$, whose time derivative remembers the whole past. With so few jumps the crowd misses it. Raise $n$, for more and smaller jumps, and the bars settle on the curve.`,
      question: 'Who stands in the spike at the origin?',
      answer: 'Mostly walkers who are still in their first rest: 11% of the crowd has not moved at all.',
      ...WALK,
      set: { alpha: 0.5, walkers, steps: 5 },
      view: { show: ['density'], sliders: ['steps', 'walkers'] },
    }),
    scene({
      title: 'Long jumps',
      caption: String.raw`The rests are short again, but a jump exceeds $x$ with a chance like $x^{-\beta}$, where $\beta=1.2$. Single leaps rule these Lévy flights, and the tails stand far above the Gaussian. In the equation, $u_{xx}$ becomes $-(-\Delta)^{\beta/2}u$.`,
      question: 'What is the mean square of this crowd?',
      answer: 'Infinite. The number shown is set by the few farthest walkers: roll the dice, and it never settles.',
      ...WALK,
      set: { alpha: 1, beta: 1.2, walkers, seed: 9 },
      view: { show: ['paths', 'density'], sliders: ['beta', 'seed'], figures: LOG_DENSITY },
    }),
    scene({
      title: 'Both at once',
      caption: String.raw`Rests hold the crowd back and leaps drive it on, so its width grows like $t^{\alpha/\beta}$. With $\alpha=0.75$ and $\beta=1.5$ that is $\sqrt t$, just as for heat.`,
      question: 'Have the two cancelled, and left normal diffusion?',
      answer: 'No: the cusp and the heavy tails are both there. One exponent cannot identify a process.',
      ...WALK,
      set: { alpha: 0.75, beta: 1.5, walkers },
      view: { show: ['spread', 'density'], sliders: ['alpha', 'beta'], figures: LOG_DENSITY },
    }),
    scene({
      title: 'A new exponential',
      caption: String.raw`To solve the equation, split $u$ into waves. Under the heat equation each fades like $e^{-\lambda t}$. With long rests it follows the Mittag-Leffler function $E_\alpha(-\lambda t^\alpha)$, which drops faster at first and then lingers as a power law.`,
      question: String.raw`At $t=10$, $e^{-t}$ is below 0.005%. How much is left with $\alpha=0.5$?`,
      answer: String.raw`17%. The tail $t^{-\alpha}$ belongs to the walkers who are still resting.`,
      study: 'mittag-leffler',
      example: 'ex1',
      set: { alpha: 0.5 },
      view: { show: ['curve', 'tail'], sliders: ['alpha'] },
    }),
    scene({
      title: 'Quick off the mark',
      caption: String.raw`Release a pulse of height 1 between absorbing walls. By $t=0.001$ the peak is down to 0.18 with $\alpha=0.5$, while classical diffusion still holds 0.62. At first, subdiffusion is the faster of the two.`,
      question: String.raw`Which will have drained further by $t=1$?`,
      answer: 'The classical pulse, by more than a thousandfold. Drag the time and watch it overtake.',
      ...PULSE,
      set: { alpha: 0.5, T: 1, probeT: 0.001 },
      view: { show: ['profile'], sliders: ['probeT', 'alpha'] },
    }),
    scene({
      title: 'Slow to let go',
      caption: String.raw`At $t=1$ the classical pulse has all but gone, to $9\times10^{-6}$, while the fractional one holds 0.012 and still shows where it began. It fades only like $t^{-\alpha}$. This is why a pollutant can seep from the ground long after a classical model calls it clean.`,
      ...PULSE,
      set: { alpha: 0.5, T: 1, probeT: 1 },
      view: { show: ['profile', 'decay'], sliders: ['probeT', 'alpha'] },
    }),
    scene({
      title: 'Two orders, two causes',
      caption: String.raw`Long rests make the time derivative fractional: $\alpha<1$ is **memory**. Long jumps make the space derivative fractional: $\beta<2$ is **reach**. Set $\alpha=1$ and $\beta=2$, and the two profiles become one.`,
      question: String.raw`No walk has $\alpha>1$, but the equation allows it. What happens near $\alpha=2$?`,
      answer: String.raw`With $\beta=2$ it becomes the wave equation: the pulse splits in two, and the halves travel apart.`,
      ...PULSE,
      set: { T: 0.3, probeT: 0.15 },
      view: { show: ['surface', 'profile'], sliders: ['alpha', 'beta'] },
    }),
  ],
};
