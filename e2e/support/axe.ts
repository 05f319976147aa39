import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** The page has no frames, so axe can do without the second page that it would otherwise open. */
export async function expectAccessible(page, where) {
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(grave.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${where}: ${id} at ${target}`))).toEqual([]);
}
