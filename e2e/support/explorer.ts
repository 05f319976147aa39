import { expect } from '@playwright/test';

/** The page, as a reader sees it. */
export class Explorer {
  /** Console errors and uncaught exceptions. A test fails if any is left here at its end. */
  errors = [];

  constructor(page, site) {
    this.page = page;
    this.site = site;
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('pageerror', (error) => this.errors.push(String(error)));
  }

  /** Takes a whole address, or what follows `#/`. */
  async open(link = '', state = 'ready') {
    const url = link.startsWith('http') ? link : `${this.site.url}#/${link}`;
    const study = /#\/([\w-]+)/.exec(url)?.[1];
    await this.page.goto(url);
    // Within one document, the old study is still ready when the address has changed.
    if (study)
      await expect(this.page.locator('main')).not.toHaveAttribute(
        'data-study',
        new RegExp(`^(?!${study}$)${this.last}$`),
      );
    await this.settles(state);
    this.last = await this.page.locator('main').getAttribute('data-study');
  }

  async settles(state = 'ready') {
    await expect(this.page.locator('main')).toHaveAttribute('data-state', state);
  }

  /** Unfolds the control if it has to. */
  async control(name) {
    const control = this.page.locator(`[data-param="${name}"]`);
    if (!(await control.isVisible())) await this.page.locator('details', { has: control }).locator('> summary').click();
    return control;
  }

  async type(name, text) {
    const box = (await this.control(name)).getByRole('textbox').first();
    await box.fill(text);
    await box.press('Enter');
  }

  async choose(name, option) {
    await (await this.control(name)).getByRole('combobox').selectOption(option);
    await this.settles();
  }

  /** Presses the slider at one share of its length and moves through the others, calling `during` at each. */
  async drag(name, shares, during = async () => {}) {
    const slider = (await this.control(name)).getByRole('slider');
    await slider.scrollIntoViewIfNeeded();
    const box = await slider.boundingBox();
    for (const [k, share] of shares.entries()) {
      await this.page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
      if (k === 0) await this.page.mouse.down();
      await this.settles();
      await during();
    }
    await this.page.mouse.up();
    await this.settles();
  }

  async tab(name) {
    await this.page.getByRole('tab', { name }).click();
    await this.settles();
  }

  metrics() {
    return this.page
      .locator('[data-metric]')
      .evaluateAll((all) => Object.fromEntries(all.map(({ dataset }) => [dataset.metric, Number(dataset.value)])));
  }

  /** The values in the address bar. */
  query() {
    return this.page.evaluate(() => Object.fromEntries(new URLSearchParams(location.hash.split('?')[1])));
  }

  /** A figure's card; the main one's without an id. */
  figure(id) {
    return this.page.locator(id ? `[data-figure="${id}"]` : '.main-figure[data-figure]');
  }

  graph(id) {
    return this.figure(id).locator('.js-plotly-plot');
  }

  /** What Plotly was given: each trace's name, type and numbers. */
  traces(id) {
    return this.graph(id).evaluate(({ data }) =>
      data.map(({ name, type, x, y, z }) => ({ name, type, x: [...x], y: [...y], z: z?.map((row) => [...row]) })),
    );
  }

  /** Scrolls each figure into view and waits for something to be drawn in it. */
  async expectAllDrawn() {
    const plots = await this.page.locator('.plot').all();
    expect(plots.length).toBeGreaterThan(0);
    for (const plot of plots) {
      await plot.scrollIntoViewIfNeeded();
      await expect(
        plot.locator('.scatterlayer .trace path, .heatmaplayer image, .gl-container canvas').first(),
      ).toBeAttached();
    }
  }
}
