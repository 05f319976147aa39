import type { StageInput } from './solver';

/** Enough for a run that uses one stage on several grids; few enough that large factorisations do not pile up. */
const KEPT_PER_STAGE = 4;
const KEPT_IN_ALL = 32;

interface Entry {
  name: string;
  inputs: readonly unknown[];
  result: unknown;
}

/** The most recently used results of named stages. Inputs are compared one by one, since a table's text may be long. */
export class StageCache {
  /** Most recent first. */
  private entries: Entry[] = [];

  get size(): number {
    return this.entries.length;
  }

  get<T>(name: string, stageInputs: readonly StageInput[], compute: () => T): T {
    const inputs = stageInputs.map((input) => (typeof input === 'object' ? input.key : input));
    const matches = (entry: Entry): boolean =>
      entry.name === name &&
      entry.inputs.length === inputs.length &&
      entry.inputs.every((input, index) => Object.is(input, inputs[index]));
    const entry = this.entries.find(matches) ?? { name, inputs, result: compute() };
    let sameStage = 1;
    const others = this.entries.filter(
      (other) => other !== entry && (other.name !== name || ++sameStage <= KEPT_PER_STAGE),
    );
    this.entries = [entry, ...others].slice(0, KEPT_IN_ALL);
    return entry.result as T;
  }
}
