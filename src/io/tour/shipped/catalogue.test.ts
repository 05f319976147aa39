import katex from 'katex';
import { expect, test } from 'vitest';
import { convergenceFigures } from '../../../engine/analysis/convergence-figures';
import { sweepFigures } from '../../../engine/analysis/sweep';
import { LONG_SECONDS } from '../../../engine/cost';
import { isShown } from '../../../engine/resolve';
import { run } from '../../../engine/run';
import { loadRunnable } from '../../../studies/runnable';
import { readLink } from '../../link/link';
import { readTourFile, writeTourFile } from '../tour-file';
import { loadAllTours } from './catalogue';

/** The figures of a state's tab, in the order in which they come. */
function* figuresOf(runnable, result, { scene, view }) {
  if (view.tab === 'explore') yield result.figures();
  if (view.tab === 'convergence') yield* convergenceFigures(runnable, scene);
  if (view.tab === 'sweep') yield* sweepFigures(runnable, scene, { parameter: view.sweep, metric: view.metric });
  if (view.tab !== 'parameter') return;
  yield result.workbench();
  yield* result.survey();
}

test.each(await loadAllTours())('every scene of $id opens whole, with its figures and sliders', async (tour) => {
  expect(readTourFile(writeTourFile(tour)).problems).toEqual([]);
  expect(tour.scenes.length).toBeGreaterThanOrEqual(8);
  expect(tour.scenes.length).toBeLessThanOrEqual(12);
  for (const { title, caption, question, answer, link } of tour.scenes) {
    const { study, state, problems } = await readLink(link);
    const runnable = await loadRunnable(study.id);
    const result = run(runnable, state.scene);
    const missing = new Set(state.view.show);
    for (const figures of figuresOf(runnable, result, state)) {
      for (const { id } of figures) missing.delete(id);
      if (missing.size === 0) break;
    }
    const hidden = state.view.sliders.filter((name) => !isShown(study.parameters[name], result.values));
    expect([...problems, ...result.warnings(), ...missing, ...hidden], title).toEqual([]);
    expect(study.cost(result.values).seconds, title).toBeLessThan(LONG_SECONDS);
    expect(question === '', title).toBe(answer === '');
    for (const [, tex] of [caption, question, answer].join(' ').matchAll(/\$([^$]+)\$/g)) katex.renderToString(tex);
  }
});
