// prettier-ignore
export const FUNCTION_NAMES = [
  'sin', 'cos', 'tan', 'cot', 'sec', 'csc', 'asin', 'acos', 'atan', 'atan2',
  'sinh', 'cosh', 'tanh', 'coth', 'sech', 'csch', 'asinh', 'acosh', 'atanh',
  'exp', 'expm1', 'log', 'log1p', 'log10', 'sqrt', 'abs', 'sign', 'floor', 'ceil', 'min', 'max',
  'gamma', 'erf', 'erfc', 'ml', 're', 'im', 'conj', 'arg',
] as const;

export type FunctionName = (typeof FUNCTION_NAMES)[number];

export const CONSTANT_NAMES = ['pi', 'e', 'i'] as const;

const SPELLINGS = new Map<string, FunctionName>([
  ...FUNCTION_NAMES.map((name) => [name, name] as const),
  ['ln', 'log'],
  ['arcsin', 'asin'],
  ['arccos', 'acos'],
  ['arctan', 'atan'],
  ['arcsinh', 'asinh'],
  ['arccosh', 'acosh'],
  ['arctanh', 'atanh'],
  ['sgn', 'sign'],
  ['real', 're'],
  ['imag', 'im'],
]);

/** The function that a word spells, in any case. */
export function functionNamed(word: string): FunctionName | undefined {
  return SPELLINGS.get(word.toLowerCase());
}

// prettier-ignore
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map(Object.entries({
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'epsilon', ϵ: 'epsilon', ζ: 'zeta', η: 'eta', θ: 'theta',
  ϑ: 'theta', κ: 'kappa', λ: 'lambda', μ: 'mu', µ: 'mu', ν: 'nu', ξ: 'xi', π: 'pi', ρ: 'rho', σ: 'sigma', τ: 'tau',
  φ: 'phi', ϕ: 'phi', χ: 'chi', ψ: 'psi', ω: 'omega', Γ: 'Gamma',
}));
