/** Local storage may be missing, blocked or full. The page then works on, and only forgets. */

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(`fracscope.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores `value`, or with none forgets the key. Returns whether that worked. */
export function keep(key: string, value?: string): boolean {
  try {
    if (value === undefined) localStorage.removeItem(`fracscope.${key}`);
    else localStorage.setItem(`fracscope.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
