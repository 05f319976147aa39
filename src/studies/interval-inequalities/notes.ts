import type { Note, Prompt } from '../../engine/study';
import type { Values } from './parameters';

export const prompts: Prompt<Values>[] = [
  {
    title: 'Squeeze the mean',
    text: String.raw`Drag $\alpha$ from 1 down to 0.01. The density gathers at the two ends, so that the middle band closes in on the inner one without ever leaving the outer.`,
    example: 'ex2',
    set: { alpha: 1 },
    focus: 'alpha',
  },
  {
    title: 'Be fooled by one example',
    text: String.raw`The lower end is not convex, and yet the inequality holds. Now drag $\alpha$ past 0.334. Convexity is sufficient but not necessary, and one success proves nothing.`,
    example: 'ex3',
    set: { alpha: 0.2 },
    focus: 'alpha',
  },
  {
    title: 'Tilt the weight',
    text: String.raw`With $w=x$ Fejér's bound fails by $1/3$, even for straight ends. Make the weight symmetric, say $x(2-x)$, and all three bands coincide.`,
    example: 'custom',
    set: { statement: 'fejer', alpha: 1, fLo: 'x', fHi: 'x+1', fejerWeight: 'x' },
    focus: 'fejerWeight',
  },
];

export const notes: Note[] = [
  {
    heading: 'The problem',
    text: String.raw`The average of a convex function lies between its value at the midpoint and the average of its two end values. Here the function’s values are intervals, $F=[\underline f,\overline f]$, and the average comes from the left and right fractional integrals with an exponential kernel:

$$M_\alpha[F]=\frac{\lambda}{2(1-e^{-\lambda(b-a)})}\int_a^b\left(e^{-\lambda(b-x)}+e^{-\lambda(x-a)}\right)F(x)\,dx,\qquad\lambda=\frac{1-\alpha}\alpha.$$

Intervals can be compared in two ways. In the **left-right** order both ends rise, and both ends of $F$ must be convex. Under **inclusion** each interval contains the next, and the upper end must be concave.

Fejér's form adds a symmetric weight $w\ge0$. Pachpatte’s two forms bound a product of functions that are not negative, through $P=F(a)G(a)+F(b)G(b)$, $Q=F(a)G(b)+F(b)G(a)$, $B=M_\alpha[s(1-s)]$ and $A=\frac12-B$, where $s=(x-a)/(b-a)$.`,
  },
  {
    heading: 'The method',
    text: String.raw`For a convex end $f$ and the mirror point $x'=a+b-x$, we have $2f(\frac{a+b}2)\le f(x)+f(x')\le f(a)+f(b)$. Any positive symmetric mean of this gives the first two inequalities. The other two come from multiplying such bounds, and the chords above $f$ and $g$, before averaging.

The mean is computed at 1,392 Gauss points, on panels that shrink towards the ends. That rule is itself positive and symmetric, so the proof covers it: a violation on screen is never an error of quadrature.`,
  },
  {
    heading: 'Limits',
    text: String.raw`The hypotheses are tested at 401 equally spaced points, so a narrow dent can escape: the verdict is “no violation found”, not a proof. When one fails, the bands are still computed. Ends that cross are reported, never swapped.`,
  },
  {
    heading: 'Against the paper',
    text: String.raw`This study is a **reconstruction after** the paper. Our copy has its title, abstract and references, wrapped round the body of a different article. From the abstract we know the exponential kernel, left-right convexity, and which three kinds of inequality are proved. We took the usual operator with that kernel, derived the statements ourselves, and added inclusion and all the examples.

**Misprints.** None can be established.

**Not reproduced.** Every theorem as printed, and every example. We cannot say whether the paper’s constants are ours, or whether it proves more.`,
  },
];
