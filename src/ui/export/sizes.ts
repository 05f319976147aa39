export interface Size {
  name: string;
  /** Width and height, in millimetres. */
  millimetres: readonly [number, number];
  /** Of type and lines. At 1 the numbers on the axes are about 8.5 points high. */
  scale: number;
}

export const SIZES = {
  page: { name: 'Page width', millimetres: [160, 100], scale: 1 },
  column: { name: 'One column', millimetres: [85, 68], scale: 0.85 },
  wide: { name: 'Wide', millimetres: [180, 70], scale: 1 },
  square: { name: 'Square', millimetres: [120, 120], scale: 1 },
  tall: { name: 'Tall', millimetres: [85, 120], scale: 0.85 },
  slide: { name: 'Slide', millimetres: [256, 144], scale: 1.5 },
} as const satisfies Record<string, Size>;

/** The pixels of CSS and SVG. */
export const PIXELS_PER_INCH = 96;
const MILLIMETRES_PER_INCH = 25.4;

export function pixelsOf({ millimetres }: Size): number[] {
  return millimetres.map((length) => Math.round((length / MILLIMETRES_PER_INCH) * PIXELS_PER_INCH));
}
