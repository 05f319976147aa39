import { expect, fracscope, test } from './support/fixtures';

for (const { id } of fracscope('list')) {
  test(`every example of ${id} draws its figures`, async ({ explorer, page }) => {
    await explorer.open(id);
    for (const example of fracscope('list', id).examples) {
      await page.getByRole('combobox', { name: 'Example', exact: true }).selectOption(example.id);
      await explorer.settles();
      await explorer.expectAllDrawn();
      await expect(page.locator('main')).not.toContainText(/NaN|undefined|could not be shown/);
      expect(Object.values(await explorer.metrics()).filter(Number.isFinite)).not.toEqual([]);
    }
  });
}
