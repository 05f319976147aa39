let available: boolean | undefined;

/** Frees a context at once. Browsers allow about sixteen, and collect dropped ones only much later. */
export function releaseContext(canvas: HTMLCanvasElement): void {
  canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
}

export function hasWebGl(): boolean {
  if (available === undefined) {
    const canvas = document.createElement('canvas');
    available = canvas.getContext('webgl') !== null;
    releaseContext(canvas);
  }
  return available;
}

/** For a device that keeps losing its contexts. */
export function giveUpOnWebGl(): void {
  available = false;
}
