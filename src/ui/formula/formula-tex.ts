import { FormulaError } from '../../formula/formula-error';
import { formulaToTex, type TexScope } from '../../formula/tex';

/** Both are absent for an empty field. */
export interface Typeset {
  tex?: string;
  fault?: FormulaError;
}

export function typeset(text: string, scope: TexScope): Typeset {
  try {
    return text.trim() === '' ? {} : { tex: formulaToTex(text, scope) };
  } catch (error) {
    if (error instanceof FormulaError) return { fault: error };
    throw error;
  }
}
