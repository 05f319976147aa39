// The benchmarks of the page, on the production build. Each gives rows of { name, value, unit, target }.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const VIEWPORT = { width: 1366, height: 768 };
const MOVES = 30;
const WARM_UP_MOVES = 8;
const COLD_LOADS = 5;
const WINDOW_SETTLES_MS = 1500;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ready = (page) => page.locator('main[data-state="ready"]').waitFor();

async function withPage({ browser, url }, link, work) {
  const context = await browser.newContext({ viewport: VIEWPORT, serviceWorkers: 'block' });
  const page = await context.newPage();
  if (link !== undefined) await page.goto(`${url}#/${link}`).then(() => ready(page));
  return work(page).finally(() => context.close());
}

/** In the page: drags a slider stop by stop, and times each move until the main figure shows it. */
async function drag({ parameter, moves }) {
  const slider = document.querySelector(`[data-param${parameter ? `="${parameter}"` : ''}] input[type="range"]`);
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const main = document.querySelector('main');
  const [step, start] = [Number(slider.step), Number(slider.value)];
  const direction = start - Number(slider.min) > Number(slider.max) - start ? -1 : 1;
  const reach = Math.min(6, Math.round(Math.abs(Number(direction > 0 ? slider.max : slider.min) - start) / step));
  const times = [];
  slider.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  for (let move = 0; move < moves; move++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const begin = performance.now();
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => main.dataset.state !== 'working' && resolve(observer.disconnect()));
      observer.observe(main, { attributeFilter: ['data-state'] });
      set.call(slider, start + direction * step * (1 + (move % reach)));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    });
    times.push(performance.now() - begin);
  }
  window.dispatchEvent(new PointerEvent('pointerup'));
  return times;
}

async function moveTime(page, parameter) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll('.plot')].every((plot) => plot.querySelector('.main-svg')),
  );
  await page.locator('.activity').waitFor({ state: 'detached' });
  return median((await page.evaluate(drag, { parameter, moves: WARM_UP_MOVES + MOVES })).slice(WARM_UP_MOVES));
}

async function asHeatMap(page) {
  const button = page.locator('.main-figure').getByRole('button', { name: 'Show as a heat map' });
  if (await button.isVisible()) await button.click();
}

/** The first slider of each study, with the whole Explore tab on screen. */
async function slider(host, ids) {
  const rows = [];
  for (const id of ids) {
    const value = await withPage(host, id, (page) => asHeatMap(page).then(() => moveTime(page)));
    rows.push({ name: id, value, unit: 'ms', target: 50 });
  }
  return rows;
}

async function parameter(host, ids) {
  const rows = [];
  for (const id of ids.filter((study) => host.inverse.includes(study))) {
    const value = await withPage(host, `${id}?tab=parameter`, (page) => moveTime(page, 'reg'));
    rows.push({ name: id, value, unit: 'ms', target: 50 });
  }
  return rows;
}

/** In the page: notes when the first figure, and then the main one, has been drawn. */
function noteFigures() {
  window.drawn = {};
  new MutationObserver(() => {
    if (document.querySelector('.scatterlayer .trace, .heatmaplayer image, .gl-container canvas'))
      window.drawn.first ??= Date.now();
    if (document.querySelector('main[data-state="ready"]')) window.drawn.main ??= Date.now();
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-state'] });
}

async function coldLoad(host, page) {
  // A new window keeps the browser itself busy for a second, which is no part of the load.
  await page.waitForTimeout(WINDOW_SETTLES_MS);
  const requests = [];
  page.on('requestfinished', (request) => requests.push(request));
  await page.addInitScript(noteFigures);
  await page.goto(host.url).then(() => ready(page));
  const { origin, drawn } = await page.evaluate(() => ({ origin: performance.timeOrigin, drawn: window.drawn }));
  const size = (request) =>
    gzipSync(readFileSync(join(host.folder, request.url().slice(host.url.length) || 'index.html'))).length;
  const fetched = requests.filter((request) => request.url().startsWith(host.url));
  const before = (moment) =>
    fetched
      .filter((request) => request.timing().startTime < moment)
      .reduce((total, request) => total + size(request), 0);
  return [drawn.first - origin, before(drawn.first) / 1000, drawn.main - origin, before(drawn.main) / 1000];
}

async function load(host) {
  const loads = [];
  while (loads.length < COLD_LOADS) loads.push(await withPage(host, undefined, (page) => coldLoad(host, page)));
  return [
    { name: 'first figure', unit: 'ms', target: 1500 },
    { name: 'gzipped before it', unit: 'kB', target: 650 },
    { name: 'the surface too', unit: 'ms' },
    { name: 'gzipped before that', unit: 'kB' },
  ].map((row, k) => ({ ...row, value: median(loads.map((values) => values[k])) }));
}

/** Objects and array buffers that are alive in the page and its workers, in megabytes. */
async function heap(page) {
  const session = await page.context().newCDPSession(page);
  const replies = new Map();
  const workers = [];
  session.on('Target.attachedToTarget', ({ sessionId }) => workers.push(sessionId));
  session.on('Target.receivedMessageFromTarget', ({ message }) =>
    replies.get(JSON.parse(message).id)?.(JSON.parse(message).result),
  );
  await session.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false, flatten: false });
  const inWorker = (sessionId) => (method) =>
    new Promise((resolve) => {
      const id = replies.set(replies.size + 1, resolve).size;
      void session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
    });
  let bytes = 0;
  for (const send of [(method) => session.send(method), ...workers.map(inWorker)]) {
    await send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await send('Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize;
  }
  await session.detach();
  return bytes / 1e6;
}

/** The first round loads every study's code and fills the caches. The second should add next to nothing. */
function memory(host, ids) {
  return withPage(host, ids[0], async (page) => {
    const after = [];
    for (let round = 0; round < 2; round++) {
      for (let change = 1; change <= 50; change++) {
        const id = ids[change % ids.length];
        await page.goto(`${host.url}#/${id}`);
        await page.locator(`main[data-study="${id}"][data-state="ready"]`).waitFor();
        await page.evaluate(drag, { moves: 10 });
      }
      after.push(await heap(page));
    }
    return [
      { name: 'after 500 moves and 50 changes of study', value: after[0], unit: 'MB' },
      { name: 'after as many again', value: after[1], unit: 'MB', target: 1.1 * after[0] },
    ];
  });
}

export const PAGE_BENCHMARKS = { slider, parameter, load, memory };
