/** Rows of text with their columns lined up. */
export function alignColumns(rows: readonly (readonly string[])[], indent = ''): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(width(column))).join('  ')).trimEnd())
    .join('\n');
}
