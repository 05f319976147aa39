// The benchmarks that need no page. They run in Node and in Chromium alike, and give rows of { name, value, unit, target }.
import { edit } from '../src/engine/edit';
import { admits } from '../src/engine/limits';
import { resolve } from '../src/engine/resolve';
import { run } from '../src/engine/run';
import { sliderStops } from '../src/engine/slider';
import { StageCache } from '../src/engine/stage-cache';
import { mittagLeffler } from '../src/numerics/special/mittag-leffler';
import { STUDY_IDS } from '../src/studies/catalogue';
import { loadRunnable } from '../src/studies/runnable';
import { warmMedian } from './timing';

/** Its `nt` counts collocation nodes, not steps. */
const NOT_STEPPED = ['reproducing-kernel'];

const runnables = (ids = STUDY_IDS) => Promise.all(ids.map(loadRunnable));
const afresh = (runnable, scene) => run(runnable, scene, { cache: new StageCache() });

async function kernels() {
  const values = new Float64Array(1e4);
  const evaluate = () => {
    const relaxation = mittagLeffler(0.6, 1);
    for (let k = 0; k < values.length; k++) values[k] = relaxation((-100 * (k + 0.5)) / values.length);
  };
  const ode = await loadRunnable('caputo-ode');
  const adams = { example: 'custom', set: { f: 't-u', u0: 0, alpha: 0.5, method: 'adams', nt: 2 ** 14 } };
  return [
    { name: '10⁴ Mittag-Leffler values', value: warmMedian(evaluate), unit: 'ms', target: 2 },
    { name: '2¹⁴ Adams steps', value: warmMedian(() => afresh(ode, adams)), unit: 'ms', target: 15 },
  ];
}

/** Each study's slowest example, with its figures and with nothing cached. */
async function defaults(ids) {
  return (await runnables(ids)).map((runnable) => {
    const times = runnable.study.examples.map(({ id }) => [
      id,
      warmMedian(() => afresh(runnable, { example: id }).figures()),
    ]);
    const [example, value] = times.reduce((slowest, entry) => (entry[1] > slowest[1] ? entry : slowest));
    return { name: `${runnable.study.id}, ${example}`, value, unit: 'ms', target: 30 };
  });
}

/** The slowest of four kinds of move on a linear study, with all the workbench's curves. */
async function workbench(ids) {
  const linear = (await runnables(ids)).filter(({ study }) =>
    study.parameters.rule?.options.some(({ id }) => id === 'gcv'),
  );
  return linear.map((runnable) => {
    const { study } = runnable;
    const start = { example: study.examples[0].id };
    const { values } = resolve(study, start);
    const moves = {
      reg: sliderStops(study.parameters.reg, values).slice(1, 40),
      noise: [0.005, 0.01, 0.02, 0.03, 0.04, 0.05],
      rule: ['discrepancy', 'gcv', 'lcurve', 'quasiOptimality', 'ncp', 'best'],
      method: ['tikhonov', 'generalizedTikhonov', 'quasiBoundary', 'truncation', 'landweber', 'cg'],
    };
    const times = Object.entries(moves).map(([name, stops]) => {
      const scenes = stops.map((stop) => edit(study, start, { [name]: stop }).scene);
      return warmMedian((k) => run(runnable, scenes[k % scenes.length]).workbench());
    });
    return { name: study.id, value: Math.max(...times), unit: 'ms', target: 5 };
  });
}

/** From 1,000 steps to 10,000, or over the last tenfold that the limits allow. */
async function scaling(ids) {
  const stepped = (await runnables(ids)).filter(({ study }) => study.parameters.nt && !NOT_STEPPED.includes(study.id));
  return stepped.map((runnable) => {
    const { study } = runnable;
    const example = study.examples[0].id;
    const { values } = resolve(study, { example });
    const many = [10_000, 5000, 4000, 2000, 1000, 500, 400].find((nt) => admits(study.parameters.nt, nt, values));
    const [short, long] = [many / 10, many].map((nt) => warmMedian(() => afresh(runnable, { example, set: { nt } })));
    return { name: `${study.id}, ${many / 10} to ${many} steps`, value: long / short, unit: '×', target: 20 };
  });
}

export const SOLVER_BENCHMARKS = { kernels, defaults, workbench, scaling };
