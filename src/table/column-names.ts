/** Other headings for the coordinates. A capital T is left out: it is as often a temperature. */
const COORDINATES = new Map([
  ['x', /^(?:x|position|distance)$/i],
  ['y', /^y$/i],
  ['r', /^(?:r|radius)$/i],
  ['t', /^(?:t|[Tt]ime|TIME)$/],
]);
const VALUE = /^(?:g|u|values?|data|observed|measured|measurements?)$/i;
const INDEX = /^(?:|#|index|idx|id|row|no\.?|nr\.?|unnamed: 0|\.\.\.1)$/i;

/** A heading without its unit or arguments: `x` for `x (mm)`, `x/mm` and `x_mm`; `g` for `g(x)`. */
function stem(name: string): string {
  return name.replace(/[([].*|\/.*|(?:_|, | in )(?:[kcmµun]?[ms]|min|h)$/, '').trim();
}

export function namesCoordinate(name: string): boolean {
  return [...COORDINATES.values()].some((pattern) => pattern.test(stem(name)));
}

/** Whether a heading stands for the quantity `wanted`. */
export function namesQuantity(name: string, wanted: string): boolean {
  return COORDINATES.get(wanted)?.test(stem(name)) ?? stem(name).toLowerCase() === wanted.toLowerCase();
}

export function namesValue(name: string): boolean {
  return VALUE.test(stem(name));
}

export function namesIndex(name: string): boolean {
  return INDEX.test(name);
}

export function unnamed(position: number): string {
  return `column ${position + 1}`;
}
