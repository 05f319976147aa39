export const MAX_MEGABYTES = 32;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
export const MAX_ROWS = 250_000;
export const MAX_COLUMNS = 200;
export const MAX_LINE_LENGTH = 20_000;

/** Empty lines, comments and titles count here, and not as rows. */
export const MAX_LINES = 4 * MAX_ROWS;

export function pastLimit(limit: number, unit: string): string {
  return `exceeds the limit of ${limit.toLocaleString('en')} ${unit}`;
}
