import { defineStudy, type Metric, type Problem } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

const LENGTHS = { min: 0.01, max: 100 };
/** 2.01 − 2 falls short of 0.01 in doubles. */
const LENGTH_ROUNDING = 1e-11;

function equation({ statement, relation }: Values): string {
  const precedes = relation === 'lr' ? String.raw`\le_{LR}` : String.raw`\supseteq`;
  const [middle, ends] = [String.raw`F\left(\tfrac{a+b}2\right)`, String.raw`\frac{F(a)+F(b)}2`];
  const mean = (of: string): string => String.raw`M_\alpha[${of}]`;
  const sides = {
    hadamard: [middle, mean('F'), ends],
    fejer: [middle, String.raw`\frac{${mean('wF')}}{${mean('w')}}`, ends],
    product: [mean('FG'), String.raw`A\,P+B\,Q`],
    productMid: [String.raw`2\,${middle}G\left(\tfrac{a+b}2\right)`, String.raw`${mean('FG')}+B\,P+A\,Q`],
  };
  return sides[statement].join(String.raw`\;${precedes}\;`);
}

function constraints({ xMin, xMax }: Values): Problem | undefined {
  const length = xMax - xMin;
  if (length >= LENGTHS.min - LENGTH_ROUNDING && length <= LENGTHS.max + LENGTH_ROUNDING) return undefined;
  const message = `xMax must exceed xMin by ${LENGTHS.min} to ${LENGTHS.max}, but the domain is ${xMin} to ${xMax}`;
  return { parameter: 'xMax', message };
}

function bandEnd(band: string, end: string): Metric {
  return {
    label: `${band} band, ${end} end`,
    help: `The ${end} end of the ${band.toLowerCase()} term of the inequality.`,
  };
}

export const study = defineStudy<Values>({
  id: 'interval-inequalities',
  category: 'forward',
  title: 'Inequalities for intervals',
  question: 'Where does a fractional mean of a convex band lie?',
  equation,
  citation: {
    text: 'After H. M. Srivastava, S. K. Sahoo, P. O. Mohammed, B. Kodamasingh, K. Nonlaopon and K. M. Abualnaja, “Interval valued Hadamard-Fejér and Pachpatte Type inequalities pertaining to a new fractional integral operator with exponential kernel”, AIMS Mathematics 7(8), 2022, 15041–15063.',
    doi: '10.3934/math.2022824',
  },
  parameters,
  constraints,
  cost: () => ({ seconds: 0.01, megabytes: 1, drivers: [] }),
  examples,
  metrics: {
    hypotheses: {
      label: 'Hypotheses pass',
      help: 'No violation was found at 401 points. Sampling can refute a hypothesis, but not prove it.',
      format: 'verdict',
      headline: true,
    },
    holds: {
      label: 'Inequality holds',
      help: 'The margin is not negative, beyond rounding.',
      format: 'verdict',
      headline: true,
    },
    margin: {
      label: 'Margin',
      help: 'The least gap between matching ends of neighbouring bands; negative in a violation.',
      headline: true,
    },
    leftLo: bandEnd('Left', 'lower'),
    leftHi: bandEnd('Left', 'upper'),
    midLo: bandEnd('Middle', 'lower'),
    midHi: bandEnd('Middle', 'upper'),
    rightLo: bandEnd('Right', 'lower'),
    rightHi: bandEnd('Right', 'upper'),
    curvatureLo: {
      label: 'Least curvature, lower end',
      help: 'The least second difference quotient of the lower end of F.',
    },
    curvatureHi: {
      label: 'Least curvature, upper end',
      help: 'The same for the upper end of F, with its sign reversed under inclusion.',
    },
    coefB: { label: 'Coefficient B', help: 'The mean of s(1 − s), where s runs from 0 to 1 across the domain.' },
  },
  prompts,
  notes,
  paper,
});
