/** Whether an address is a tour's. It stands alone, so that the page can ask before it loads anything of tours. */
export function isTourLink(link: string): boolean {
  return /^[^#]*#\/?tour(?![\w-])/.test(link);
}
