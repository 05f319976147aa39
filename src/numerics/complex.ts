export interface Complex {
  re: number;
  im: number;
}

/** Real and imaginary parts in two arrays of one length. */
export interface ComplexArray {
  re: Float64Array;
  im: Float64Array;
}

export function complexArray(length: number): ComplexArray {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}
