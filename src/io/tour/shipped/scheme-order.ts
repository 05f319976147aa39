import { scene } from './scene';

const POWER = { study: 'caputo-ode', example: 'ex1' };
const SINE = { study: 'caputo-ode', example: 'ex3' };
const RELAXATION = { study: 'caputo-ode', example: 'custom' };
const alpha = 0.5;
const method = 'l1';
const REFINED = { tab: 'convergence', show: ['convergence'], sliders: ['alpha'] } as const;

export const tour = {
  title: 'What order does a scheme really have?',
  summary: 'Measure the convergence of three fractional schemes, and watch a plain problem take it away.',
  scenes: [
    scene({
      title: 'Stepping with memory',
      caption: String.raw`Caputo’s derivative weighs the slope of $u$ over its whole past. The **L1 scheme** joins the computed values by straight lines, so each step sums over all the steps before it. We test it where the answer is known: $u=t^{3+\alpha}$, with $\alpha=0.5$.`,
      question: 'With 8 steps the largest error is 0.030. What will it be with 16?',
      answer: '0.011. That is better than a half, as for first order, and worse than a quarter, as for second.',
      ...POWER,
      set: { alpha, method, nt: 8 },
      view: { show: ['solution', 'weights'], sliders: ['nt', 'alpha'] },
    }),
    scene({
      title: 'Measuring an order',
      caption: String.raw`If the error is $Ch^p$, halving the step $h$ divides it by $2^p$, so two runs reveal $p$. Theory gives L1 the fractional order $2-\alpha=1.5$. We observe 1.34 with 8 steps and 1.47 with 128: an order is a limit, and coarse grids can mislead.`,
      ...POWER,
      set: { alpha, method },
      view: { tab: 'sweep', sweep: 'nt', metric: 'order', show: ['sweep'], sliders: ['nt', 'alpha'] },
    }),
    scene({
      title: 'Three schemes, three promises',
      caption: String.raw`On logarithmic axes the order is the slope. Parabolas in place of lines promise $3-\alpha$, L1 promises $2-\alpha$, and the explicit Adams method $1+\alpha$. At $\alpha=0.5$ all three keep their word: 2.5, 1.5 and 1.5.`,
      question: String.raw`L1 and Adams are level here. Which wins at $\alpha=0.9$?`,
      answer: String.raw`Adams, with order 1.9 against 1.1. Drag $\alpha$ and watch them part.`,
      ...POWER,
      set: { alpha, method },
      view: REFINED,
    }),
    scene({
      title: 'The order depends on the order',
      caption: String.raw`Each point is the observed order of L1 for one $\alpha$. Towards $\alpha=1$ the scheme becomes backward Euler, and its order sinks to 1. Switch to Adams and the line climbs instead: that method integrates, and an integral of higher order smooths more.`,
      ...POWER,
      set: { alpha, method },
      view: { tab: 'sweep', sweep: 'alpha', metric: 'order', show: ['sweep'], sliders: ['method', 'nt'] },
    }),
    scene({
      title: 'A problem that nobody arranged',
      caption: String.raw`So far we chose a smooth solution and built the equation round it. Now take the simplest equation there is: relaxation, $D^\alpha u=-u$. Its solution starts like $1-t^\alpha/\Gamma(1+\alpha)$, with an infinite slope, and the largest error comes in the very first step.`,
      question: 'L1 promised order 1.5, and the quadratic scheme 2.5. What will they give?',
      answer: String.raw`Both give about 0.5, which is $\alpha$. No polynomial can follow $t^\alpha$ over the first step.`,
      ...RELAXATION,
      set: { alpha, method, nt: 32 },
      view: { show: ['solution', 'error'], sliders: ['nt', 'method'] },
    }),
    scene({
      title: 'The promises are broken',
      caption: String.raw`The dotted lines are the promised slopes. The quadratic scheme achieves 0.48 and L1 0.49, so the parabolas have bought almost nothing. Adams, at 0.9, is now the best. No theorem is wrong: each assumed a smoothness that this solution lacks.`,
      question: 'At order 0.5, how many more steps does one more digit cost?',
      answer: 'A hundred times as many. At order 2.5 it would be 2.5 times as many.',
      ...RELAXATION,
      set: { alpha, method },
      view: REFINED,
    }),
    scene({
      title: 'It matters where you look',
      caption: String.raw`The same L1 scheme on the same problem, but with the error read only at the final time. The slope shows that the order is 1, while the largest error, below, keeps its own poor order. An order means little until you say **which error** it describes.`,
      ...RELAXATION,
      set: { alpha, method },
      view: { tab: 'sweep', sweep: 'nt', metric: 'errorEnd', show: ['sweep'], sliders: ['method', 'alpha'] },
    }),
    scene({
      title: 'Smooth, but for whom?',
      caption: String.raw`Nothing is smoother than $u=\sin t$. But look at its fractional derivative, which starts like $t^{1-\alpha}$, with an infinite slope. Here $\alpha=0.7$.`,
      question: 'One of the three schemes will lose its order. Which?',
      answer: String.raw`Adams. It interpolates $D^\alpha u$, while the other two interpolate $u$ itself.`,
      ...SINE,
      set: { alpha: 0.7, method },
      view: { show: ['solution', 'derivative'], sliders: ['alpha'] },
    }),
    scene({
      title: 'Each scheme has its own condition',
      caption: String.raw`On the sine, the quadratic scheme and L1 reach their full 2.3 and 1.3. Adams manages 1.0, where $1+\alpha$ would be 1.7. The method that was best for relaxation is the worst here, so a ranking holds only for a class of problems.`,
      ...SINE,
      set: { alpha: 0.7, method: 'adams' },
      view: REFINED,
    }),
    scene({
      title: 'Too good to be true',
      caption: String.raw`Back to relaxation, at a faster rate: $D^\alpha u=-8u$. With 64 steps, Adams reports an observed order of 7.7, far above anything that was promised.`,
      question: 'Have we found a wonderful method?',
      answer: 'No. The run with 32 steps is unstable, and the ratio measures only that. Halve the steps and see.',
      ...RELAXATION,
      set: { alpha, method: 'adams', nt: 64, c: 8 },
      view: { show: ['solution', 'error'], sliders: ['nt', 'method'] },
    }),
    scene({
      title: 'Before you quote an order',
      caption: String.raw`Refine until the slope settles, and never trust two runs alone. Say which error you measured, and for which $\alpha$. Above all, test a solution that starts like $t^\alpha$, as most real ones do: at $\alpha=0.3$, a promise of 2.7 delivers 0.25.`,
      question: 'What would bring the high order back?',
      answer: String.raw`Steps that shrink towards $t=0$ (a graded mesh), or starting weights that are exact for $t^\alpha$.`,
      ...RELAXATION,
      set: { alpha: 0.3 },
      view: REFINED,
    }),
  ],
};
