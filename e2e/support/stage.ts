import { expect } from '@playwright/test';

/** The ids of the figures on the page, or in a frame. */
export function figureIds(page) {
  return page.locator('[data-figure]').evaluateAll((all) => all.map(({ dataset }) => dataset.figure));
}

export function controlNames(page) {
  return page.locator('[data-param]').evaluateAll((all) => all.map(({ dataset }) => dataset.param));
}

/** Nothing scrolls or is cut off: neither the page, nor its caption or controls. */
export async function expectToFit(page, where) {
  const overflowing = await page
    .locator('html, main, .narration, .dock, .embed-controls > .scrollable')
    .evaluateAll((all) =>
      all
        .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.className || box.tagName),
    );
  expect(overflowing, where).toEqual([]);
}
