/** T_k(z), k = 0..degree, or the derivative of whole order d:  T⁽ᵈ⁾_{k+1} = 2z T⁽ᵈ⁾_k + 2d T⁽ᵈ⁻¹⁾_k − T⁽ᵈ⁾_{k−1}. */
export function chebyshevValues(z: number, degree: number, derivative = 0): Float64Array {
  const row = new Float64Array(degree + 1);
  const lower = derivative > 0 ? chebyshevValues(z, degree, derivative - 1) : undefined;
  row[0] = lower ? 0 : 1;
  for (let k = 0; k < degree; k++) {
    const timesZ = z * row[k] + (lower ? derivative * lower[k] : 0);
    row[k + 1] = k === 0 ? timesZ : 2 * timesZ - row[k - 1];
  }
  return row;
}

/** The degree + 1 extreme points of T_degree, ascending from −1 to 1. The sine makes them exactly symmetric. */
export function chebyshevNodes(degree: number): Float64Array {
  if (!Number.isInteger(degree) || degree < 1) {
    throw new RangeError(`Chebyshev nodes need a whole degree of at least 1, but got ${degree}.`);
  }
  return Float64Array.from({ length: degree + 1 }, (_, j) => Math.sin((Math.PI * (2 * j - degree)) / (2 * degree)));
}
