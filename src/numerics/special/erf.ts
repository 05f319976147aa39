import stdlibErf from '@stdlib/math-base-special-erf';
import stdlibErfc from '@stdlib/math-base-special-erfc';

export function erf(x: number): number {
  return stdlibErf(x);
}

/** 1 − erf(x), accurate relative to its value for large x. */
export function erfc(x: number): number {
  return stdlibErfc(x);
}
