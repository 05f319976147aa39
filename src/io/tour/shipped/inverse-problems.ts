import { scene } from './scene';

const TENT = { study: 'source-landweber', example: 'ex2' };
const TRUNCATED = { method: 'truncation', rule: 'manual' };
/** Every mode of the grid is kept. */
const UNREGULARISED = { ...TRUNCATED, reg: 49 };
const method = 'tikhonov';
const tab = 'parameter';

export const tour = {
  title: 'Why inverse problems are hard',
  summary: 'A little noise ruins the obvious answer. Regularise, and learn how to choose the parameter.',
  scenes: [
    scene({
      title: 'An effect hides its cause',
      caption: String.raw`A hidden source $f(x)$ feeds a diffusing medium. We see only one snapshot $g$, at the final time and with 1% noise. Going from $f$ to $g$ is the forward problem, and it is easy. We want to go back.`,
      question: 'The snapshot is one smooth hump. What shape is the source?',
      answer: 'A tent, with three sharp corners. Diffusion has rubbed them out, and that is the whole difficulty.',
      ...TENT,
      view: { show: ['solution', 'data'], sliders: ['alpha', 'noise'] },
    }),
    scene({
      title: 'With perfect data, just divide',
      caption: String.raw`The forward map scales each mode of the source by a known number: $g_n=\sigma_nf_n$. So divide by $\sigma_n$. Without noise this recovers the tent, corners and all, with an error of 0.7%.`,
      question: 'Put the 1% of noise back. How large will the error be?',
      answer: 'About 230%: worse than guessing zero. Drag the noise up and watch.',
      ...TENT,
      set: { ...UNREGULARISED, noise: 0 },
      view: { show: ['data', 'reconstruction'], sliders: ['noise'] },
    }),
    scene({
      title: 'A perfect fit, a useless answer',
      caption: String.raw`This source reproduces every data point, so its residual is zero, and it is nonsense. Roll the dice: the data barely move, but the answer changes completely. The problem is **ill-posed**, and a good fit is no evidence of a good solution.`,
      ...TENT,
      set: UNREGULARISED,
      view: { show: ['data', 'reconstruction'], sliders: ['noise', 'seed'] },
    }),
    scene({
      title: 'Where the noise gets in',
      caption: String.raw`The singular values $\sigma_n$ fall more than a thousandfold. The data’s coefficients $d_n$ fall too, but only until they meet the noise floor. From there on, $d_n/\sigma_n$ is noise divided by a tiny number, and it grows.`,
      question: 'How many of the 49 modes can be trusted?',
      answer: String.raw`About 7, those above the floor. Drag $k$ down to 7, and the error falls to 6%.`,
      ...TENT,
      set: UNREGULARISED,
      view: { tab, show: ['picard', 'reconstruction'], sliders: ['reg', 'noise'] },
    }),
    scene({
      title: 'Bias against noise',
      caption: String.raw`Keep only the first $k$ modes. With 3 the tent is blurred, and the error of 24% is nearly all **bias**. With 20 it is 71%, nearly all **noise**. Every way to regularise trades one for the other, and the best lies in the valley between.`,
      ...TENT,
      set: { ...TRUNCATED, reg: 3 },
      view: { tab, show: ['reconstruction', 'error-curve'], sliders: ['reg', 'noise'] },
    }),
    scene({
      title: 'A gentler filter',
      caption: String.raw`Tikhonov’s method minimises $\|Af-g\|^2+\mu\|f\|^2$, which damps mode $n$ by $\sigma_n^2/(\sigma_n^2+\mu)$. The weight here is too large. Drag $\mu$ down: the same valley appears, with its floor at 6.5%.`,
      question: 'Why not always take the bottom of the valley?',
      answer: 'The error curve needs the true source. With real data we cannot draw it, so we need a rule.',
      ...TENT,
      set: { method, rule: 'manual', reg: 1e-5 },
      view: { tab, show: ['reconstruction', 'error-curve'], sliders: ['reg', 'noise'] },
    }),
    scene({
      title: 'Stopping early regularises too',
      caption: String.raw`Landweber’s iteration is gradient descent on the misfit, and it finds the strong modes first. After 1,000 steps the error is 6%. Every further step lowers the residual.`,
      question: 'What will the error be after a million steps?',
      answer: 'About 190%. The iteration converges, but to the useless perfect fit. The count is the parameter.',
      ...TENT,
      set: { rule: 'manual', reg: 1000 },
      view: { tab, show: ['reconstruction', 'residual-curve'], sliders: ['reg'] },
    }),
    scene({
      title: 'Fit no closer than the noise',
      caption: String.raw`Even the true source misses the data, by the norm $\delta$ of the noise. So the **discrepancy principle** lowers Tikhonov’s $\mu$ only until the residual is $\tau\delta$, with $\tau$ just above 1. It never sees the truth, yet its error is 6.6%, against the best possible 6.5%.`,
      ...TENT,
      set: { method },
      view: { tab, show: ['residual-curve', 'reconstruction'], sliders: ['tau', 'noise'] },
    }),
    scene({
      title: 'If the noise is misjudged',
      caption: String.raw`The rule is only as good as $\delta$. The true value is $4.7\times10^{-5}$, but here we claim $3\times10^{-5}$. The rule dutifully fits the noise, and the error leaps to 45%.`,
      question: 'Is it as bad to overstate the noise by the same factor?',
      answer: 'Far from it. Type 7.5e-5, and the error is 10%. When in doubt, regularise too much.',
      ...TENT,
      set: { method, delta: 3e-5 },
      view: { tab, show: ['residual-curve', 'reconstruction'], sliders: ['delta', 'tau'] },
    }),
    scene({
      title: 'Without a noise level: the L-curve',
      caption: String.raw`Plot the size of the solution against its residual, here for light blurred by a slit. Along the flat arm the fit improves for free; up the steep one, noise inflates the solution. The corner needs no $\delta$, and its error of 14% is close to the best, 13%.`,
      question: 'Will the corner do as well on our tent?',
      answer: 'No: 2.7 times the best error. Its singular values fall slowly, which blunts the corner.',
      study: 'integral-equation',
      example: 'ex2',
      set: { method, rule: 'lcurve' },
      view: { tab, show: ['l-curve', 'reconstruction'], sliders: ['reg', 'noise'] },
    }),
    scene({
      title: 'One draw proves nothing',
      caption: String.raw`Back at the tent, try each rule on 200 draws of the noise. The discrepancy principle and quasi-optimality typically come within 3% of the best error. Cross-validation (GCV) is often fair, but one time in twenty its error is over 20 times the best.`,
      question: String.raw`Quasi-optimality needs no $\delta$. Why not always use it?`,
      answer: String.raw`Any rule that ignores $\delta$ fails on some problem (Bakushinskii’s veto). Compare several, and look at the result.`,
      ...TENT,
      set: { method },
      view: { tab, show: ['contest'], sliders: ['method', 'noise'] },
    }),
    scene({
      title: 'What better data can buy',
      caption: String.raw`With a sound rule the error does vanish with the noise, but slowly: overall like $\delta^{0.4}$, and the best possible choice is no faster. Regularisation makes the answer stable. It cannot bring back what diffusion has erased.`,
      question: 'A new instrument has a hundredth of the noise. How much better is the source?',
      answer: 'Only 3.4 times: the error falls from 6.6% to 1.9%. That is the price of an ill-posed problem.',
      ...TENT,
      set: { method },
      view: { tab, show: ['rate', 'reconstruction'], sliders: ['noise'] },
    }),
  ],
};
