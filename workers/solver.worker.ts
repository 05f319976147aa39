import { expose, transfer } from 'comlink';
import type { Figure } from '../src/engine/figure';
import { InputError } from '../src/engine/input-error';
import { run, type Runnable } from '../src/engine/run';
import { thinFigure } from '../src/engine/thin';
import { loadRunnable } from '../src/studies/runnable';
import type { Analysis, Failure, Reply, SolverApi } from './protocol';

const PROGRESS_INTERVAL_MS = 100;
/** An analysis answers this often, which is also how soon it can be dropped. */
const INSTALMENT_MS = 120;

class DownloadError extends Error {}

let report: ((fraction: number) => void) | undefined;
let current: { steps: Iterator<Figure[]>; figures: Figure[] } | undefined;

function download<T>(module: Promise<T>): Promise<T> {
  return module.catch((error: unknown) =>
    Promise.reject(error instanceof InputError ? error : new DownloadError(String(error))),
  );
}

function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { cause: 'input', message: error.message, parameter: error.parameter };
  return {
    cause: error instanceof DownloadError ? 'download' : 'program',
    message: error instanceof Error ? error.message : String(error),
  };
}

async function reply<T extends { figures: Figure[] }>(work: () => Promise<T>, full = false): Promise<Reply<T>> {
  try {
    const value = await work();
    if (full) return { value };
    const thinned = value.figures.map(thinFigure);
    const buffers = thinned.flatMap((entry) => entry.buffers) as ArrayBuffer[];
    return transfer({ value: { ...value, figures: thinned.map((entry) => entry.figure) } }, buffers);
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

function throttledProgress(): (fraction: number) => void {
  let last = performance.now();
  return (fraction) => {
    if (performance.now() - last < PROGRESS_INTERVAL_MS) return;
    last = performance.now();
    report?.(fraction);
  };
}

async function stepsOf(runnable: Runnable, analysis: Analysis): Promise<Iterable<Figure[]>> {
  switch (analysis.kind) {
    case 'survey':
      return run(runnable, analysis.scene).survey();
    case 'convergence':
      return (await download(import('../src/engine/analysis/convergence-figures'))).convergenceFigures(
        runnable,
        analysis.scene,
        analysis.along,
      );
    case 'sweep':
      return (await download(import('../src/engine/analysis/sweep'))).sweepFigures(runnable, analysis.scene, analysis);
    case 'paper':
      return (await download(import('../src/engine/analysis/paper-check'))).paperCheckFigures(runnable);
  }
}

const api: SolverApi = {
  connect(onProgress, lock) {
    report = onProgress;
    return new Promise<boolean>((resolve, reject) => {
      navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(reject);
    }).catch(() => false);
  },

  solve: ({ study, scene, views, full }) =>
    reply(async () => {
      const result = run(await download(loadRunnable(study)), scene, { onProgress: throttledProgress() });
      const figures = views === 'none' ? [] : result[views]();
      return { metrics: result.metrics, figures, warnings: result.warnings() };
    }, full),

  advance: (analysis) =>
    reply(async () => {
      if (analysis) {
        const steps = await stepsOf(await download(loadRunnable(analysis.study)), analysis);
        current = { steps: steps[Symbol.iterator](), figures: [] };
      }
      for (const deadline = performance.now() + INSTALMENT_MS; current;) {
        const step = current.steps.next();
        if (!step.done) current.figures = step.value;
        if (step.done || performance.now() > deadline) return { figures: current.figures, done: step.done === true };
      }
      throw new Error('no analysis was started');
    }),
};

expose(api);
