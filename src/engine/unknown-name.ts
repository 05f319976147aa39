import { suggest } from '../formula/suggest';
import { listOf, quote } from './wording';

/** The message for a name that is none of `known`: it offers the nearest, or else all of them. */
export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const guess = suggest(name, known);
  const nearest = known.find((candidate) => candidate === guess);
  return `unknown ${kind} ${quote(name)}; ${nearest ? `did you mean ${nearest}?` : `the choices are ${listOf(known, 'and')}`}`;
}
