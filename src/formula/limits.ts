export const MAX_FORMULA_LENGTH = 10_000;

/** Brackets, powers, signs and conditions inside one another. It bounds every recursion over a formula. */
export const MAX_NESTING = 100;
