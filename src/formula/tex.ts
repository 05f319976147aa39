import { checkNames } from './check-names';
import { lower } from './lower';
import { GREEK_NAMES, type FunctionName } from './names';
import { parseFormula } from './parse';
import type { Comparison, Tree, TreeOf } from './tree';

export interface TexScope {
  variables: readonly string[];
  constants: readonly string[];
  complex: boolean;
}

/** How tightly each kind binds. An operand that binds less tightly than its place needs is bracketed. */
const BINDING = { condition: 0, comparison: 1, sum: 2, negation: 3, product: 4, power: 5, number: 6, name: 6, call: 6 };

const RELATIONS: Record<Comparison, string> = {
  '<': '<',
  '<=': '\\le',
  '>': '>',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
};
const GREEK = new Set(GREEK_NAMES.values());
const OPERATOR_NAMES: Partial<Record<FunctionName, string>> = {
  asin: '\\arcsin',
  acos: '\\arccos',
  atan: '\\arctan',
  log: '\\ln',
  log10: '\\log_{10}',
  gamma: '\\Gamma',
  sign: upright('sgn'),
  re: upright('Re'),
  im: upright('Im'),
};
/** An exponent longer than this, in TeX, reads better inside exp(…). */
const MAX_RAISED_LENGTH = 30;

/** A formula as KaTeX source. It is built from the checked tree, so nothing typed reaches KaTeX as a command. */
export function formulaToTex(text: string, { variables, constants, complex }: TexScope): string {
  const tree = parseFormula(text);
  const names = checkNames(tree, variables, constants);
  // Only for its checks. The constants have no values here, so they stand as variables.
  lower(tree, { variables: [...variables, ...constants].filter((name) => names.has(name)), constants: {} }, complex);
  return tex(tree);
}

function tex(tree: Tree): string {
  switch (tree.kind) {
    case 'number':
      return numberTex(tree.text);
    case 'name':
      return nameTex(tree.name);
    case 'negation':
      return `-${operand(tree.operands[0], BINDING.product)}`;
    case 'sum':
      return tree.operands
        .map((term, k) => (k === 0 ? operand(term, BINDING.sum) : `${tree.operators[k - 1]} ${unsigned(term)}`))
        .join(' ');
    case 'product':
      return productTex(tree);
    case 'power':
      return `${baseTex(tree.operands[0])}^{${exponentTex(tree.operands[1])}}`;
    case 'comparison':
      return tree.operands
        .map((side, k) => `${k === 0 ? '' : RELATIONS[tree.operators[k - 1]]} ${operand(side, BINDING.sum)}`)
        .join(' ')
        .trim();
    case 'condition':
      return casesTex(tree);
    case 'call':
      return callTex(tree);
  }
}

function bracket(inside: string): string {
  return /\\(frac|begin|left|sqrt)|\^/.test(inside)
    ? `\\mathopen{}\\left(${inside}\\right)\\mathclose{}`
    : `(${inside})`;
}

function upright(word: string): string {
  return `\\mathop{\\mathrm{${word}}}`;
}

function operand(tree: Tree, binding: number): string {
  return BINDING[tree.kind] < binding ? bracket(tex(tree)) : tex(tree);
}

/** An operand that follows another, where a leading minus sign would mislead. */
function unsigned(tree: Tree): string {
  const source = operand(tree, BINDING.product);
  return source.startsWith('-') ? bracket(source) : source;
}

function numberTex(text: string): string {
  const [mantissa, exponent] = text.split(/e/i);
  if (exponent === undefined) return mantissa;
  return `${mantissa === '1' ? '' : `${mantissa} \\times `}10^{${exponent.replace(/^\+/, '')}}`;
}

/** `alpha` as α, `xMin` and `k1` with a subscript, and any other word upright. */
function nameTex(name: string): string {
  const [, stem, suffix] = /^([a-z]+|[A-Z])([A-Z][A-Za-z]*|\d+)?$/.exec(name) ?? [];
  if (!stem || (stem.length > 1 && !GREEK.has(stem))) return `\\mathrm{${name.replaceAll('_', '\\_')}}`;
  const letter = stem.length > 1 ? `\\${stem}` : stem;
  return suffix ? `${letter}_{\\mathrm{${suffix.length > 1 ? suffix.toLowerCase() : suffix}}}` : letter;
}

function baseTex(base: Tree): string {
  const source = operand(base, BINDING.name);
  const isRaised = base.kind === 'call' ? base.name === 'exp' : base.kind === 'number' && /e/i.test(base.text);
  return isRaised ? bracket(source) : source;
}

/** A simple quotient stays on one line in an exponent. */
function exponentTex(tree: Tree): string {
  if (tree.kind !== 'product' || tree.operators.join() !== '/') return tex(tree);
  return `${operand(tree.operands[0], BINDING.negation)}/${operand(tree.operands[1], BINDING.power)}`;
}

/** a*b/c/d*e is set as one fraction, ab over cd, and then e. */
function productTex({ operands, operators }: TreeOf<'product'>): string {
  const groups: { above: Tree[]; below: Tree[] }[] = [];
  operands.forEach((factor, k) => {
    const last = groups.at(-1);
    if (last && operators[k - 1] === '/') last.below.push(factor);
    else if (last?.below.length === 0) last.above.push(factor);
    else groups.push({ above: [factor], below: [] });
  });
  const whole = (factors: Tree[]): string => (factors.length === 1 ? tex(factors[0]) : factorsTex(factors, true));
  return juxtapose(
    groups.map(({ above, below }, k) =>
      below.length > 0 ? `\\frac{${whole(above)}}{${whole(below)}}` : factorsTex(above, k === 0),
    ),
  );
}

function factorsTex(factors: Tree[], leading: boolean): string {
  return juxtapose(
    factors.map((factor, k) => (leading && k === 0 ? operand(factor, BINDING.negation) : unsigned(factor))),
  );
}

/** Factors stand side by side, with a dot where they would run together as one number or word. */
function juxtapose(factors: string[]): string {
  const needsDot = (left: string, right: string): boolean =>
    /^([\d.]|\\frac|\\mathrm)/.test(right) || left.startsWith('\\mathrm');
  return factors
    .map((factor, k) => (k > 0 && needsDot(factors[k - 1], factor) ? `\\cdot ${factor}` : factor))
    .join(' ');
}

function casesTex(tree: Tree): string {
  const rows: string[] = [];
  let rest = tree;
  while (rest.kind === 'condition') {
    const [test, value, otherwise] = rest.operands;
    rows.push(`${tex(value)} & \\text{${rows.length === 0 ? 'if' : 'else if'} } ${tex(test)}`);
    rest = otherwise;
  }
  return `\\begin{cases} ${[...rows, `${tex(rest)} & \\text{otherwise}`].join(' \\\\ ')} \\end{cases}`;
}

function callTex({ name, operands }: TreeOf<'call'>): string {
  const values = operands.map(tex);
  const [first] = values;
  if (name === 'ml') return `E_{${first},${values[1]}}${bracket(values[2])}`;
  if (name === 'sqrt') return `\\sqrt{${first}}`;
  if (name === 'abs') return `\\left|${first}\\right|`;
  if (name === 'floor') return `\\left\\lfloor ${first}\\right\\rfloor`;
  if (name === 'ceil') return `\\left\\lceil ${first}\\right\\rceil`;
  if (name === 'conj') return `\\overline{${first}}`;
  if (name === 'exp' && first.length <= MAX_RAISED_LENGTH && !first.includes('\\frac')) return `e^{${first}}`;
  return `${OPERATOR_NAMES[name] ?? upright(name)}${bracket(values.join(', '))}`;
}
