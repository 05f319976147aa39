export type RealFunction = (a: number, b: number, c: number, d: number) => number;

/** The commonest operations have a case of their own in `run`: a call through a closure boxes its numbers. */
export type Operation = '+' | '-' | '*' | '/' | '^' | 'select' | 'sin' | 'cos' | 'exp' | 'abs' | RealFunction;

/** A real quantity in a formula. Operands have lower ids than the terms that use them. */
export interface Term {
  id: number;
  /** Bit k is set if the term depends on variable k. */
  variables: number;
  /** The value of a constant. */
  value?: number;
  /** Absent for a constant or a variable. */
  operation?: Operation;
  operands: Term[];
}

/** An operation, with the offsets in memory of its result and operands. */
interface Step {
  operation: Operation;
  out: number;
  a: number;
  b: number;
  c: number;
  d: number;
}

/** Steps that work on `width` points at once. The caller fills the inputs, runs it, and reads the outputs. */
export interface Program {
  steps: Step[];
  memory: Float64Array;
  width: number;
  inputs: { term: Term; offset: number }[];
  outputs: number[];
}

/** Numbers in a program's memory: few enough to stay in the processor's cache. */
const MEMORY_BUDGET = 1 << 15;

/** The program that computes `roots` from the variables and the terms that are `given`. */
export function schedule(roots: Term[], given: (term: Term) => boolean, maxWidth: number): Program {
  const isInput = (term: Term): boolean => term.value === undefined && (!term.operation || given(term));
  const needed = new Set(roots);
  for (const term of needed) if (!isInput(term)) term.operands.forEach((operand) => needed.add(operand));
  const terms = [...needed].sort((first, second) => first.id - second.id);
  const width = Math.max(1, Math.min(maxWidth, Math.floor(MEMORY_BUDGET / terms.length)));
  const offsets = new Map(terms.map((term, slot) => [term, slot * width]));
  const offsetOf = (term: Term): number => offsets.get(term) ?? 0;
  const memory = new Float64Array(terms.length * width);
  const program: Program = { steps: [], memory, width, inputs: [], outputs: roots.map(offsetOf) };
  for (const term of terms) {
    const offset = offsetOf(term);
    if (term.value !== undefined) memory.fill(term.value, offset, offset + width);
    else if (isInput(term)) program.inputs.push({ term, offset });
    else if (term.operation) program.steps.push(step(term.operation, offset, term.operands.map(offsetOf)));
  }
  return program;
}

function step(operation: Operation, out: number, [a, b = a, c = a, d = a]: number[]): Step {
  return { operation, out, a, b, c, d };
}

/** One operation on numbers. */
export function fold(operation: Operation, values: number[]): number {
  const memory = Float64Array.of(0, 0, 0, 0);
  memory.set(values);
  run([step(operation, 0, [0, 1, 2, 3])], memory, 1);
  return memory[0];
}

/** Runs the steps on the first `count` points of the memory `m`. */
export function run(steps: Step[], m: Float64Array, count: number): void {
  for (let index = 0; index < steps.length; index++) {
    const { operation, out, a, b, c, d } = steps[index];
    switch (operation) {
      case '*':
        for (let k = 0; k < count; k++) m[out + k] = m[a + k] * m[b + k];
        break;
      case '+':
        for (let k = 0; k < count; k++) m[out + k] = m[a + k] + m[b + k];
        break;
      case '-':
        for (let k = 0; k < count; k++) m[out + k] = m[a + k] - m[b + k];
        break;
      case '/':
        for (let k = 0; k < count; k++) m[out + k] = m[a + k] / m[b + k];
        break;
      case '^':
        for (let k = 0; k < count; k++) m[out + k] = m[a + k] ** m[b + k];
        break;
      case 'select':
        for (let k = 0; k < count; k++) m[out + k] = Number.isNaN(m[a + k]) ? NaN : m[(m[a + k] === 0 ? c : b) + k];
        break;
      case 'sin':
        for (let k = 0; k < count; k++) m[out + k] = Math.sin(m[a + k]);
        break;
      case 'cos':
        for (let k = 0; k < count; k++) m[out + k] = Math.cos(m[a + k]);
        break;
      case 'exp':
        for (let k = 0; k < count; k++) m[out + k] = Math.exp(m[a + k]);
        break;
      case 'abs':
        for (let k = 0; k < count; k++) m[out + k] = Math.abs(m[a + k]);
        break;
      default:
        for (let k = 0; k < count; k++) m[out + k] = operation(m[a + k], m[b + k], m[c + k], m[d + k]);
    }
  }
}
