import { readFileSync } from 'node:fs';

/** Drags a file in from outside the browser and drops it on an element. */
export async function dropFile(target, name, text) {
  const dataTransfer = await target.page().evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  for (const type of ['dragenter', 'dragover', 'drop']) await target.dispatchEvent(type, { dataTransfer });
}

/** Presses a button and returns the file that it saves. */
export async function saveWith(scope, name) {
  const button = scope.getByRole('button', { name, exact: true });
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  const path = await download.path();
  const bytes = readFileSync(path);
  return { name: download.suggestedFilename(), path, bytes, text: bytes.toString() };
}

export async function openExport({ page }) {
  await page.getByRole('button', { name: 'Export' }).click();
  return page.getByRole('dialog', { name: 'Export' });
}

/** The size of a picture, and the margins that are left blank around what is drawn on it. */
export function inkOf(page, address) {
  return page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    let [margin, inked] = [Infinity, 0];
    pixels.forEach((pixel, k) => {
      if (pixel === pixels[0]) return;
      const [x, y] = [k % width, Math.floor(k / width)];
      margin = Math.min(margin, x, y, width - 1 - x, height - 1 - y);
      inked++;
    });
    return { width, height, margin, share: inked / pixels.length, paper: pixels[0].toString(16) };
  }, address);
}
