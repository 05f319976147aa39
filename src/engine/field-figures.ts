import type { FieldFigure } from './figure';

type Plane = Pick<FieldFigure, 'kind' | 'x' | 'y'>;

/** The axes of a field over one space dimension and time. */
export function spaceTimePlane(x: Float64Array, t: Float64Array): Plane {
  return { kind: 'field', x: { label: 'x', values: x }, y: { label: 't', values: t } };
}

/** The axes of a field over two space dimensions. */
export function spacePlane(x: Float64Array, y: Float64Array): Plane {
  return { kind: 'field', x: { label: 'x', values: x }, y: { label: 'y', values: y } };
}

/** Computed minus exact on a plane, as a map. A real error is coloured by its sign. */
export function errorField(plane: Plane, error: { re: Float64Array; im?: Float64Array }, caption: string): FieldFigure {
  const palette = error.im ? undefined : 'diverging';
  const drawing = { values: error.re, imag: error.im, draw: 'heatmap', palette } as const;
  return { ...plane, id: 'error', title: 'Error', caption, z: { label: 'Error' }, ...drawing };
}
