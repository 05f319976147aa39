import { expect } from 'vitest';

function expectCurves(figure, frames, drawn) {
  expect(figure.x.label && figure.y.label, `${figure.id}: axis titles`).toBeTruthy();
  for (const { label, x, y, imag, lower, picks } of figure.series) {
    const where = `${figure.id}, ${label}`;
    expect([x.length, x.length * frames], `${where}: length of y`).toContain(y.length);
    for (const twin of [imag, lower]) expect((twin ?? y).length, where).toBe(y.length);
    expect((picks ?? x).length, where).toBe(x.length);
  }
  if (drawn)
    expect(
      figure.series.some(({ y }) => y.some(Number.isFinite)),
      `${figure.id} is empty`,
    ).toBe(true);
}

function expectField(figure, frames, drawn) {
  expect(figure.x.label && figure.y.label && figure.z.label, `${figure.id}: axis titles`).toBeTruthy();
  expect(figure.values.length, `${figure.id}: size`).toBe(frames * figure.x.values.length * figure.y.values.length);
  expect((figure.imag ?? figure.values).length).toBe(figure.values.length);
  for (const { values } of [figure.x, figure.y]) {
    expect(
      values.every((value, k) => k === 0 || value > values[k - 1]),
      `${figure.id}: ascending axes`,
    ).toBe(true);
  }
  if (drawn) expect(figure.values.some(Number.isFinite), `${figure.id} is empty`).toBe(true);
}

/** Checks the shape of figures, and with `drawn` that each has something to show. */
export function expectWellFormed(figures, { drawn }) {
  expect(new Set(figures.map(({ id }) => id)).size).toBe(figures.length);
  for (const figure of figures) {
    expect(figure.id).toMatch(/^[a-z][a-zA-Z0-9-]*$/);
    expect(figure.title && figure.caption, `${figure.id}: title and caption`).toBeTruthy();
    const text = JSON.stringify(figure, (_, value) => (ArrayBuffer.isView(value) ? null : value));
    expect(text, figure.id).not.toMatch(/NaN|undefined|Infinity/);
    const frames = figure.frames?.values.length ?? 1;
    if (figure.kind === 'curves') expectCurves(figure, frames, drawn);
    else if (figure.kind === 'field') expectField(figure, frames, drawn);
    else for (const { cells } of figure.rows) expect(cells.length, figure.id).toBe(figure.columns.length);
  }
}
