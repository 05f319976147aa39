import type * as mathjs from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { FormulaError, quote, type Span } from './formula-error';
import { MAX_FORMULA_LENGTH } from './limits';
import type { FunctionName } from './names';
import { explicitSource } from './syntax';
import { isAtom, tokenise, type Token } from './tokens';
import type { Comparison, Tree } from './tree';

const { parse } = create({ parseDependencies });

const CACHE_SIZE = 200;
const cache = new Map<string, Tree>();

const COMPARISONS: Record<string, Comparison> = {
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
  equal: '==',
  unequal: '!=',
};

/** The syntax tree of a formula. Its names are not yet checked. */
export function parseFormula(text: string): Tree {
  if (text.length > MAX_FORMULA_LENGTH) {
    throw new FormulaError(`is longer than the limit of ${MAX_FORMULA_LENGTH.toLocaleString('en')} characters`);
  }
  const tree = cache.get(text) ?? parseAfresh(text);
  // A map keeps its order of insertion, so the first key is the one unused for longest.
  cache.delete(text);
  cache.set(text, tree);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value as string);
  return tree;
}

function parseAfresh(text: string): Tree {
  const tokens = tokenise(text);
  return convert(parse(explicitSource(tokens, text)), tokens);
}

function convert(node: mathjs.MathNode, tokens: Token[]): Tree {
  const convertAll = (nodes: mathjs.MathNode[]): Tree[] => nodes.map((child) => convert(child, tokens));
  switch (node.type) {
    case 'SymbolNode':
      return leaf(tokens, tokenIndex(node));
    case 'ParenthesisNode':
      return convert((node as mathjs.ParenthesisNode).content, tokens);
    case 'FunctionNode': {
      const { fn, args } = node as mathjs.FunctionNode;
      return call(tokens[tokenIndex(fn)], convertAll(args));
    }
    case 'ConditionalNode': {
      const { condition, trueExpr, falseExpr } = node as mathjs.ConditionalNode;
      return { kind: 'condition', ...spanning(convertAll([condition, trueExpr, falseExpr])) };
    }
    case 'RelationalNode': {
      const { conditionals, params } = node as mathjs.RelationalNode;
      const operators = conditionals.map((name) => COMPARISONS[name]);
      return { kind: 'comparison', operators, ...spanning(convertAll(params)) };
    }
    case 'OperatorNode':
      return operation(node as mathjs.OperatorNode, convertAll);
    default:
      throw new FormulaError('is not a formula');
  }
}

function operation(node: mathjs.OperatorNode, convertAll: (nodes: mathjs.MathNode[]) => Tree[]): Tree {
  const { op, args } = node;
  if (args.length === 1) {
    return op === '-' ? { kind: 'negation', ...spanning(convertAll(args)) } : convertAll(args)[0];
  }
  if (op === '^') return { kind: 'power', ...spanning(convertAll(args)) };
  if (op === '+' || op === '-') {
    const { nodes, operators } = flatten(node, ['+', '-'] as const);
    return { kind: 'sum', operators, ...spanning(convertAll(nodes)) };
  }
  if (op === '*' || op === '/') {
    const { nodes, operators } = flatten(node, ['*', '/'] as const);
    return { kind: 'product', operators, ...spanning(convertAll(nodes)) };
  }
  return { kind: 'comparison', operators: [COMPARISONS[node.fn]], ...spanning(convertAll(args)) };
}

/** Walks down the left side of ((a + b) − c) + … in a loop. */
function flatten<Operator extends string>(
  root: mathjs.MathNode,
  family: readonly Operator[],
): { nodes: mathjs.MathNode[]; operators: Operator[] } {
  const nodes: mathjs.MathNode[] = [];
  const operators: Operator[] = [];
  for (let node = root; ;) {
    const { op, args } = node as mathjs.OperatorNode;
    const operator = family.find((member) => member === op);
    if (!operator || args.length !== 2) return { nodes: [node, ...nodes.reverse()], operators: operators.reverse() };
    nodes.push(args[1]);
    operators.push(operator);
    node = args[0];
  }
}

function tokenIndex(symbol: mathjs.MathNode): number {
  return Number((symbol as mathjs.SymbolNode).name.slice(1));
}

function leaf(tokens: Token[], index: number): Tree {
  const { kind, text, start, end } = tokens[index];
  const span = { start, end };
  if (kind === 'number') {
    if (!Number.isFinite(Number(text))) throw new FormulaError(`${quote(text)} is too large a number`, span);
    return { kind, text, span };
  }
  const [open, inside, close] = tokens.slice(index + 1, index + 4);
  const applied = open?.kind === 'open' && isAtom(inside) && close?.kind === 'close';
  return { kind: 'name', name: text, argument: applied ? inside.text : undefined, span };
}

function call({ text, start, end }: Token, operands: Tree[]): Tree {
  const name = text as FunctionName;
  const wanted = missedArguments(name, operands.length);
  if (wanted) throw new FormulaError(`\`${name}\` takes ${wanted}, but has ${operands.length}`, { start, end });
  return { kind: 'call', name, operands, span: { start, end } };
}

/** The arguments that a function takes, in words, if `count` does not fit. */
function missedArguments(name: FunctionName, count: number): string | undefined {
  if (name === 'min' || name === 'max') return count >= 2 ? undefined : '2 or more arguments';
  if (name === 'ml') return count === 3 ? undefined : '3 arguments, as in `ml(alpha, 1, z)`';
  if (name === 'atan2') return count === 2 ? undefined : '2 arguments';
  return count === 1 ? undefined : '1 argument';
}

function spanning(operands: Tree[]): { operands: Tree[]; span: Span } {
  return { operands, span: { start: operands[0].span.start, end: operands[operands.length - 1].span.end } };
}
