import { lanes } from '../../../workers/pool';
import type { Analysis } from '../../../workers/protocol';
import { sameScene } from './actions';
import { explorer } from './explorer';
import { analysisOf } from './jobs';
import { notifyOfFailedDownload } from './notices';
import { NO_ANALYSIS, results, useResults, type AnalysisResult } from './results';
import { reuseFigures } from './reuse-figures';

/** An analysis waits for the sliders to rest, so that it does not compete with the main figure for a core. */
const REST_MS = 150;

let wanted: Analysis | undefined;
let started = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function update(changes: Partial<AnalysisResult>): void {
  useResults.setState(({ analysis }) => ({ analysis: { ...analysis, ...changes } }));
}

function same(a: Analysis | undefined, b: Analysis | undefined): boolean {
  if (!a || !b) return a === b;
  return JSON.stringify({ ...a, scene: null }) === JSON.stringify({ ...b, scene: null }) && sameScene(a.scene, b.scene);
}

function start(analysis: Analysis): void {
  lanes.analysis.submit({
    async perform(solver, superseded) {
      for (let first = true; !superseded(); first = false) {
        const { value, failure } = await solver.advance(first ? analysis : undefined);
        if (superseded()) return;
        if (failure?.cause === 'download') notifyOfFailedDownload();
        update(
          failure
            ? { phase: 'failed', failure, figures: [] }
            : {
                phase: value.done ? 'done' : 'working',
                figures: reuseFigures(value.figures, results().analysis.figures),
              },
        );
        if (failure || value.done) return;
      }
    },
    onAbandoned: () => update({ phase: 'failed', failure: { cause: 'program', message: 'the solver crashed twice' } }),
  });
}

/** Keeps the side worker on what the open tab needs. It starts once the scene itself has been solved. */
export function followAnalysis(): void {
  const { phase, answer } = results();
  const next = analysisOf(explorer(), answer?.metrics);
  if (!same(next, wanted)) {
    const kept = next && next.kind === wanted?.kind && next.study === wanted.study ? results().analysis.figures : [];
    [wanted, started] = [next, false];
    clearTimeout(timer);
    lanes.analysis.cancel();
    useResults.setState({ analysis: next ? { phase: 'working', figures: kept } : NO_ANALYSIS });
  }
  const analysis = wanted;
  if (!analysis || started || (phase !== 'done' && analysis.kind !== 'paper')) return;
  started = true;
  timer = setTimeout(() => start(analysis), REST_MS);
}

export function stopAnalysis(): void {
  if (results().analysis.phase !== 'working' || !started) return;
  clearTimeout(timer);
  lanes.analysis.stop();
  update({ phase: 'stopped' });
}

export function restartAnalysis(): void {
  wanted = undefined;
  followAnalysis();
}
