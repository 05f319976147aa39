import fc from 'fast-check';
import katex from 'katex';
import { expect, it } from 'vitest';
import { compileComplex, compileReal } from './compile';
import { FormulaError } from './formula-error';
import { FUNCTION_NAMES } from './names';
import { formulaToTex } from './tex';

const constants = { alpha: 0.5, xMin: 0, a_b: 1, radius: 2 };
const tex = (text) => formulaToTex(text, { variables: ['x', 't'], constants: Object.keys(constants), complex: true });
const render = (text) => katex.renderToString(tex(text), { strict: 'error' });

it.each([
  ['t^alpha/gamma(1+alpha)', '\\frac{t^{\\alpha}}{\\Gamma(1 + \\alpha)}'],
  ['ml(alpha,1,-x)', 'E_{\\alpha,1}(-x)'],
  ['x-(t-xMin)', 'x - (t - x_{\\mathrm{min}})'],
  ['(-x)^2*3*-t', '(-x)^{2} \\cdot 3 (-t)'],
  ['2*(1/3)', '2 \\cdot \\frac{1}{3}'],
  ['x<=1 ? 0 : 1e-3', '\\begin{cases} 0 & \\text{if } x \\le 1 \\\\ 10^{-3} & \\text{otherwise} \\end{cases}'],
])('sets %s', (text, source) => expect(tex(text)).toBe(source));

it.each(['alhpa', '1/2x', 'ml(3,1,x)', 'i*x<1'])('refuses %s, as the compiler does', (text) => {
  expect(() => tex(text)).toThrow(FormulaError);
});

it('renders every function, also under a power, and the deepest formula', () => {
  const argumentsOf = { ml: 'alpha,1,x', min: 'x,t', max: 'x,t', atan2: 'x,t' };
  for (const name of FUNCTION_NAMES) expect(render(`${name}(${argumentsOf[name] ?? 'x'})^2`)).toContain('katex');
  expect(render(`${'1/(1+'.repeat(100)}x${')'.repeat(100)}`)).toContain('katex');
});

it('gives arbitrary text a value and a preview, or a worded error', () => {
  const pieces =
    'x t 2 .5 1e3 e i pi α a_b radius sin( ml( max( exp( ( ( ) ) ) + - * / ^ ² ⁻¹ √ < == != ? : , { } \\'.split(' ');
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    ...[4, 7, 12].map((maxLength) =>
      fc.array(fc.constantFrom(...pieces, ' '), { maxLength }).map((parts) => parts.join('')),
    ),
  );
  let accepted = 0;
  const property = fc.property(texts, (text) => {
    try {
      render(text);
      accepted++;
      for (const compile of [compileComplex, compileReal])
        compile(text, { variables: ['x', 't'], constants }).sample(Float64Array.of(0.5, 2), 1);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
    }
  });
  fc.assert(property, { seed: 2, numRuns: 6000 });
  expect(accepted).toBeGreaterThan(200);
});
