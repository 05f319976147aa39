import type { Problem } from './study';

/** A fault in what the user gave, as opposed to a fault of the program. Its message names the cause. */
export class InputError extends Error implements Problem {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly parameter?: string,
  ) {
    super(message);
  }
}
