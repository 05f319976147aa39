import { create } from 'zustand';
import type { Inspection, TableChoices } from '../../io/inspect-table';

/** The table that the reader last gave, and how far it could be read. Only its chosen columns enter the state. */
export interface Intake {
  study: string;
  content: File | string;
  choices: TableChoices;
  /** It was given by hand, and not found in the state. */
  given: boolean;
  /** The measurements in the state that this describes. It is out of date once they are others. */
  over: string;
  /** While another choice is being tried, that of the last. */
  inspection?: Inspection;
  reading: boolean;
}

export const useIntake = create<{ intake?: Intake }>()(() => ({}));

/** Whether the table is the one in the state, as opposed to one that was refused or is still being read. */
export function isInUse({ given, inspection, over }: Intake): boolean {
  return !given || inspection?.measurements === over;
}
