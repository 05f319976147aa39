/** A fault in a table. If it lies on one line, the message starts with that line's number, counted from 1. */
export class TableError extends Error {
  override readonly name = 'TableError';

  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(line === undefined ? message : `line ${line}: ${message}`);
  }
}
