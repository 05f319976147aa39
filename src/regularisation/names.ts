export const METHODS = {
  tikhonov: 'Tikhonov',
  generalizedTikhonov: 'Generalised Tikhonov',
  quasiBoundary: 'Quasi-boundary',
  truncation: 'Truncation',
  landweber: 'Landweber iteration',
  cg: 'Conjugate gradients',
} as const;
export type Method = keyof typeof METHODS;

export const RULES = {
  manual: 'By hand',
  apriori: 'A priori',
  discrepancy: 'Discrepancy principle',
  gcv: 'Generalised cross-validation',
  lcurve: 'L-curve corner',
  quasiOptimality: 'Quasi-optimality',
  ncp: 'Whitest residual (NCP)',
  best: 'Best possible (uses the truth)',
} as const;
export type Rule = keyof typeof RULES;

/** The largest count that is kept exactly, with room to spare, in a double. */
export const MOST_ITERATIONS = 1e15;

/** A count regularises less as it grows. The parameter of every other method is a weight, which regularises more. */
export function isCount(method: string): boolean {
  return method === 'truncation' || method === 'landweber' || method === 'cg';
}

/** A count whose every step makes a difference, unlike Landweber's, which matters by its order of magnitude. */
export function isStepwise(method: string): boolean {
  return method === 'truncation' || method === 'cg';
}
