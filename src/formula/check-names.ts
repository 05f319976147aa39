import { FormulaError, quote } from './formula-error';
import { CONSTANT_NAMES, functionNamed } from './names';
import { suggest } from './suggest';
import { namesIn, type Tree, type TreeOf } from './tree';

/** Refuses a name that is not in scope, and returns the names that the formula uses. */
export function checkNames(tree: Tree, variables: readonly string[], constants: readonly string[]): Set<string> {
  const known = [...variables, ...constants, ...CONSTANT_NAMES];
  const used = namesIn(tree);
  for (const leaf of used) {
    if (!known.includes(leaf.name)) throw new FormulaError(unknownName(leaf, known, variables), leaf.span);
    if (leaf.argument !== undefined && leaf.name !== 'pi' && leaf.name !== 'i') {
      const { name, argument } = leaf;
      const message = `\`${name}\` is not a function; write \`${name}\` alone, or ${quote(`${name}*${argument}`)}`;
      throw new FormulaError(message, leaf.span);
    }
  }
  return new Set(used.map(({ name }) => name));
}

function unknownName({ name }: TreeOf<'name'>, known: readonly string[], variables: readonly string[]): string {
  const called = functionNamed(name);
  if (called) return `\`${name}\` needs its argument in brackets straight after it, as in \`${called}(…)\``;
  const meant = suggest(name, known);
  if (meant) return `unknown name ${quote(name)}; did you mean \`${meant}\`?`;
  if (variables.length === 0) return `unknown name ${quote(name)}`;
  const listed = variables.map(quote).join(', ');
  return `unknown name ${quote(name)}; the ${variables.length === 1 ? 'variable is' : 'variables are'} ${listed}`;
}
