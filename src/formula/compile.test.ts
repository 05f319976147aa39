import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileComplex, compileReal } from './compile';
import { FormulaError } from './formula-error';

const scope = { name: 'source', variables: ['x', 't'], constants: { alpha: 0.5, xMin: -1 } };
const [x, t] = [0.3, 0.7];
const array = (...values) => Float64Array.from(values);

function refusal(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(FormulaError);
    return error;
  }
  throw new Error('accepted');
}

describe('what people type', () => {
  it.each([
    ['2x', 2 * x],
    ['2pi x', 2 * Math.PI * x],
    ['2πx t', 2 * Math.PI * x * t],
    ['x(1-x)', x * (1 - x)],
    ['(x)(t)', x * t],
    ['x(1-x)^2', x * (1 - x) ** 2],
    ['x^2(1-x)', x * x * (1 - x)],
    ['x**2', x * x],
    ['2.^x.*t./2', (2 ** x * t) / 2],
    ['ln(x)+Sin[t]', Math.log(x) + Math.sin(t)],
    ['x²t', x * x * t],
    ['x⁻¹', 1 / x],
    ['Γ(α)', Math.sqrt(Math.PI)],
    ['√x×√(1−t)', Math.sqrt(x * (1 - t))],
    ['2\u00a0·\u00a0𝑥', 2 * x],
    ['1e−3', 1e-3],
    ['-x^2', -x * x],
    ['2^3^2', 512],
    ['2^-1', 0.5],
    ['2e^x', 2 * Math.exp(x)],
    ['e^{-t}', Math.exp(-t)],
    ['0<x≤0.3', 1],
    ['0<t<x', 0],
    ['x<1 ? t<0 ? 1 : 2 : 3', 2],
    ['x>0 ? 1 : log(-1)', 1],
    ['x<1?.5:2', 0.5],
    ['max(x,t,0.5)', t],
    ['re(exp(i*x))', Math.cos(x)],
    ['exp(i*x)*exp(-i*x)', 1],
    ['ml(1,1,-x)', Math.exp(-x)],
    ['im(ml(1,1,i*x))', Math.sin(x)],
    ['ml(2*x/x,1,-t^2)', Math.cos(t)],
    ['alpha>1 ? ml(9,1,x) : x-xMin', x + 1],
  ])('reads %s', (text, value) => expect(compileReal(text, scope).at(x, t)).toBeCloseTo(value, 13));

  it.each([
    ['1+alhpa', 'did you mean `alpha`?', 'alhpa'],
    ['xt', '`x*t`', 'xt'],
    ['sinx', '`sin(x)`', 'sinx'],
    ['sin x', 'brackets', 'sin'],
    ['sin^2(x)', 'brackets', 'sin'],
    ['2e', 'ambiguous', '2e'],
    ['1/2x', 'ambiguous', '2x'],
    ['2^x(1-x)', 'ambiguous', 'x('],
    ['e^2x', 'ambiguous', '2x'],
    ['√2x', 'unclear', '√2x'],
    ['x²^3', 'ambiguous', '^'],
    ['1,5', 'point', ','],
    ['5%', 'percentage', '%'],
    ['x # y', 'comments', '#'],
    ['x = 1', 'right-hand side', '='],
    ['x(t)', 'not a function', 'x'],
    ['1 000', 'operator is missing', '1 000'],
    ['(x', 'never closed', '('],
    ['x)', 'no matching', ')'],
    ['x+', 'missing after', '+'],
    ['x?1', 'no `:`', '?'],
    ['1:2', 'no `?`', ':'],
    ['π²+constructor', 'unknown name', 'constructor'],
    ['__proto__', 'unknown name', '__proto__'],
    ['true', 'unknown name', 'true'],
    ['ml(1,x)', '3 arguments', 'ml'],
    ['ml(3,1,x)', '(0, 2]', '3'],
    ['i*x<1', 'must be real', 'i*x'],
    ['1e999', 'too large', '1e999'],
    ['maxx(1,2)', '`max`', 'maxx'],
  ])('refuses %s and marks the place', (text, words, marked) => {
    const { message, span, formula } = refusal(() => compileReal(text, scope));
    expect(message).toContain(words);
    expect([text.slice(span.start, span.end), formula]).toEqual([marked, 'source']);
  });

  it('lets variables shadow constants, and constants built-ins', () => {
    expect(
      compileReal('x+e+i+gamma*gamma(3)', { variables: ['x'], constants: { x: 9, e: 1, i: 2, gamma: 5 } }).at(1),
    ).toBe(14);
  });

  it('takes long sums, and names its limits', () => {
    expect(compileReal(Array(5000).fill('x').join('+'), scope).sample(array(1, 2), 0)).toEqual(array(5000, 10000));
    expect(compileReal(`${'abs('.repeat(100)}x${')'.repeat(100)}`, scope).at(-2, 0)).toBe(2);
    expect(() => compileReal('1'.repeat(10_001), scope)).toThrow('10,000 characters');
    for (const piece of ['(', '-', 'x^', 'x?1:'])
      expect(() => compileReal(`${piece.repeat(2000)}1`, scope)).toThrow('100 levels');
  });
});

describe('evaluation', () => {
  it('says where a value is not finite or not real', () => {
    const formula = compileReal('1/(x+t-0.5)', scope);
    expect(() => formula.grid(array(2, 0), array(1, 0.5))).toThrow('is not finite at x = 0, t = 0.5');
    expect(formula.over(array(0), 0.5)).toEqual(array(Infinity));
    expect(() => compileReal('log(x)<0 ? 1 : 2', scope).sample(-1, 0)).toThrow('not finite');
    expect(() => compileReal('i*x', scope).sample(array(0, 2), 1)).toThrow(
      'must be real, but has an imaginary part at x = 2',
    );
    expect(() => compileReal('i*x', scope).at(1, 1)).toThrow('must be real');
  });

  it('keys a formula by the constants that it names', () => {
    const key = (constants) => compileReal('alpha*x', { variables: ['x'], constants }).key;
    expect(key({ alpha: 1, T: 1 })).toBe(key({ alpha: 1, T: 2 }));
    expect(key({ alpha: 1 })).not.toBe(key({ alpha: 2 }));
    expect(['x', 't', 'u'].map(compileReal('2x', scope).uses)).toEqual([true, false, false]);
  });

  it.each([
    'sin(asin(z))',
    'cos(acos(z))',
    'tan(atan(z))',
    'sinh(asinh(z))',
    'cosh(acosh(z))',
    'tanh(atanh(z))',
    'exp(log(z))',
    'expm1(log1p(z))',
    'sqrt(z)^2',
    '10^log10(z)',
    '(z^(1/3))^3',
    '1/z^-1',
    'abs(z)*exp(i*arg(z))',
    'conj(re(z)-i*im(z))',
    'z*z^i/exp(i*log(z))',
    'z*sech(z)*(exp(z)+exp(-z))/2',
    'z*cot(z)*sec(z)/csc(z)',
    'z*coth(z)/csch(z)/cosh(z)',
    'z*ml(1,1,z)/exp(z)',
    'z*sin(z)*2i/(exp(i*z)-exp(-i*z))',
  ])('has %s = z in the complex plane', (text) => {
    const axis = array(-2, -0.4, 0.3, 1.5);
    const { re, im } = compileComplex(text.replaceAll('z', '(x+i*t)'), scope).grid(axis, axis);
    re.forEach((value, k) => expect(Math.hypot(value - axis[k % 4], im[k] - axis[k >> 2])).toBeLessThan(1e-12));
  });

  it('takes principal roots of negative numbers only where a formula is complex', () => {
    expect(compileComplex('sqrt(-x)', scope).at(4, 0)).toEqual({ re: 0, im: 2 });
    expect(compileComplex('x^alpha*(x^1.5<9)', scope).sample(array(0, 4), 0)).toEqual({
      re: array(0, 2),
      im: array(0, 0),
    });
    expect(compileReal('sqrt(-x)', scope).at(4, 0)).toBeNaN();
    expect(compileReal('im(sqrt(-x))', scope).at(4, 0)).toBe(2);
    expect(compileReal('im(asin(x))', scope).at(4, 0)).toBeNaN();
  });

  it('agrees with a plain reference, by every route', () => {
    const operators = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '<': (a, b) => +(a < b) };
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom(['x', (p) => p[0]], ['t', (p) => p[1]], ['u', (p) => p[2]], ['1.5', () => 1.5]),
        fc
          .tuple(fc.constantFrom('sin', 'cos', 'abs', 'tanh'), tie('node'))
          .map(([f, a]) => [`${f}(${a[0]})`, (p) => Math[f](a[1](p))]),
        fc
          .tuple(fc.constantFrom(...Object.keys(operators)), tie('node'), tie('node'))
          .map(([o, a, b]) => [`(${a[0]}${o}${b[0]})`, (p) => operators[o](a[1](p), b[1](p))]),
        fc
          .tuple(tie('node'), tie('node'), tie('node'))
          .map(([c, a, b]) => [`(${c[0]}?${a[0]}:${b[0]})`, (p) => (c[1](p) ? a : b)[1](p)]),
      ),
    }));
    const axis = (...lengths) =>
      fc.constantFrom(...lengths).map((length) => Float64Array.from({ length }, (_, k) => Math.sin(k + length)));
    const property = fc.property(node, axis(1, 3, 300), axis(1, 2), axis(1, 3), ([text, reference], xs, ts, us) => {
      const formula = compileReal(text, { variables: ['x', 't', 'u'], constants: {} });
      const points = [...us].flatMap((u) => [...ts].flatMap((time) => [...xs].map((place) => [place, time, u])));
      const columns = [0, 1, 2].map((k) => Float64Array.from(points, (point) => point[k]));
      const partial = formula.partial(columns[0], ts.length === 1 ? ts[0] : columns[1]);
      const routes = [
        formula.grid(xs, ts, us),
        formula.sample(...columns),
        points.map((point) => formula.at(...point)),
        points.map((point, k) => partial(k, point[2])),
      ];
      return routes.every((values) => points.every((point, k) => values[k] === reference(point)));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
