import type { CurvesFigure, FieldFigure, Figure } from '../../engine/figure';
import type { FigureView, Part } from '../../engine/view';

export const PART_NAMES: Record<Part, string> = {
  modulus: 'Modulus',
  real: 'Real part',
  imaginary: 'Imaginary part',
  phase: 'Phase',
};

const PART_LABELS: Record<Part, (label: string) => string> = {
  modulus: (label) => `|${label}|`,
  real: (label) => `Re ${label}`,
  imaginary: (label) => `Im ${label}`,
  phase: (label) => `arg ${label}`,
};

export function isComplex(figure: Figure): boolean {
  return figure.kind === 'field'
    ? figure.imag !== undefined
    : figure.kind === 'curves' && figure.series.some(({ imag }) => imag);
}

/** The part that is drawn; nothing for a real figure. */
export function shownPart(figure: Figure, view: FigureView): Part | undefined {
  return isComplex(figure) ? (view.part ?? 'modulus') : undefined;
}

export function partLabel(label: string, part: Part | undefined): string {
  return part ? PART_LABELS[part](label) : label;
}

function polar(re: Float64Array, im: Float64Array, part: Part): Float64Array {
  const values = new Float64Array(re.length);
  // Math.hypot is ten times slower, and what overflows here is too large to draw.
  for (let k = 0; k < re.length; k++)
    values[k] = part === 'phase' ? Math.atan2(im[k], re[k]) : Math.sqrt(re[k] * re[k] + im[k] * im[k]);
  return values;
}

const computed = new WeakMap<Float64Array, Partial<Record<Part, Float64Array>>>();

/** Kept for as long as the array lives, since playback asks for it at every frame. */
export function partOf(re: Float64Array, im: Float64Array | undefined, part: Part | undefined): Float64Array {
  if (!im || !part || part === 'real') return re;
  if (part === 'imaginary') return im;
  const known = computed.get(re) ?? {};
  computed.set(re, known);
  return (known[part] ??= polar(re, im, part));
}

export function shownFrame({ frames }: CurvesFigure | FieldFigure, view: FigureView): number {
  const last = (frames?.values.length ?? 1) - 1;
  return Math.max(0, Math.min(last, view.frame ?? frames?.start ?? last));
}

/** One frame of an array that holds blocks of `size`, or the array if it has only one. */
export function frameOf(values: Float64Array, size: number, frame: number): Float64Array {
  return values.length > size ? values.subarray(frame * size, (frame + 1) * size) : values;
}
