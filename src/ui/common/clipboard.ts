/** An attempt to copy some text. */
export interface Copy {
  text: string;
  done: boolean;
}

/** The clipboard may be refused, and on plain http it is missing. */
export async function copyText(text: string): Promise<Copy> {
  try {
    await navigator.clipboard.writeText(text);
    return { text, done: true };
  } catch {
    return { text, done: false };
  }
}
