import { FUNCTION_NAMES, functionNamed } from './names';

const MAX_SUGGESTED_LENGTH = 24;

/** What an unknown word was likely meant to be: a name in another case, names run together, or a near miss. */
export function suggest(word: string, names: readonly string[]): string | undefined {
  if (word.length > MAX_SUGGESTED_LENGTH) return undefined;
  const lower = word.toLowerCase();
  return (
    names.find((name) => name.toLowerCase() === lower) ??
    separate(word, names) ??
    nearest(lower, [...names, ...FUNCTION_NAMES])
  );
}

/** `xt` as `x*t`, `sinx` as `sin(x)` and `xsin` as `x*sin`. */
function separate(word: string, names: readonly string[]): string | undefined {
  for (let cut = 1; cut < word.length; cut++) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    if (names.includes(head) && (names.includes(tail) || functionNamed(tail))) return `${head}*${tail}`;
    if (functionNamed(head) && names.includes(tail)) return `${head}(${tail})`;
  }
  return undefined;
}

function nearest(word: string, names: readonly string[]): string | undefined {
  const allowed = Math.min(2, Math.floor(word.length / 3));
  const distances = names.map((name) => editDistance(word, name.toLowerCase()));
  const least = Math.min(...distances);
  return least <= allowed ? names[distances.indexOf(least)] : undefined;
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d[a.length][b.length];
}
