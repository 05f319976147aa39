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

/** The size of a picture, and where its ink lies. A cut would leave a long straight edge on the outside of the ink. */
export function inkOf(page, address) {
  return page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    const [columns, rows] = [new Array(width).fill(0), new Array(height).fill(0)];
    pixels.forEach((pixel, k) => {
      if (pixel === pixels[0]) return;
      columns[k % width]++;
      rows[Math.floor(k / width)]++;
    });
    const sides = [columns, columns.toReversed(), rows, rows.toReversed()];
    return {
      width,
      height,
      paper: pixels[0].toString(16),
      share: rows.reduce((total, count) => total + count) / pixels.length,
      margin: Math.min(...sides.map((counts) => counts.findIndex(Boolean))),
      longestEdge: Math.max(...sides.map((counts) => counts.find(Boolean))),
    };
  }, address);
}
