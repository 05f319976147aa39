import type { Span } from './formula-error';
import type { FunctionName } from './names';

export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

/** Operands joined from left to right. It is flat, so that a long sum needs no deep recursion. */
interface Chain<Kind, Operator> {
  kind: Kind;
  operands: Tree[];
  /** `operators[k]` stands between `operands[k]` and `operands[k + 1]`. */
  operators: Operator[];
}

export type Tree = { span: Span } & (
  | { kind: 'number'; text: string }
  /** `argument` is the lone name or number in brackets straight after, as in `u(t)`. */
  | { kind: 'name'; name: string; argument?: string }
  | { kind: 'call'; name: FunctionName; operands: Tree[] }
  | { kind: 'negation' | 'power' | 'condition'; operands: Tree[] }
  | Chain<'sum', '+' | '-'>
  | Chain<'product', '*' | '/'>
  | Chain<'comparison', Comparison>
);

export type TreeOf<Kind extends Tree['kind']> = Tree & { kind: Kind };

/** The names in a tree, from left to right. */
export function namesIn(tree: Tree): TreeOf<'name'>[] {
  if (tree.kind === 'number') return [];
  return tree.kind === 'name' ? [tree] : tree.operands.flatMap(namesIn);
}
