import { lanes } from '../../../workers/pool';
import type { Job } from '../../../workers/protocol';
import type { View } from '../../engine/view';
import { sameScene } from './actions';
import { explorer } from './explorer';
import { mainJob } from './jobs';
import { results, useResults, type Ghost } from './results';

let followed: { pins: View['pins']; study: string; views: Job['views'] } | undefined;

/** Keeps a ghost for each pinned scene. They are solved on a worker of their own, after the main figure. */
export function followPins(): void {
  const { state } = explorer();
  const { pins } = state.view;
  const job = mainJob(state);
  if (job.views === 'none' || results().phase !== 'done') return;
  const sameFigures = job.study === followed?.study && job.views === followed.views;
  if (sameFigures && pins === followed?.pins) return;
  followed = { pins, study: job.study, views: job.views };

  const { answer } = results();
  const known: Ghost[] = sameFigures ? [...results().ghosts] : [];
  if (answer?.job.views === job.views) known.push({ ...answer, scene: state.scene });
  const ghostOf = (pin: Ghost['scene']): Ghost | undefined => known.find(({ scene }) => sameScene(scene, pin));
  const publish = (): void => useResults.setState({ ghosts: pins.flatMap((pin) => ghostOf(pin) ?? []) });
  publish();
  const missing = pins.filter((pin) => !ghostOf(pin));
  if (missing.length === 0) return lanes.pins.cancel();
  lanes.pins.submit({
    async perform(solver, superseded) {
      for (const scene of missing) {
        const { value } = await solver.solve({ ...job, scene });
        if (superseded() || job.study !== explorer().state.study) return;
        if (value) known.push({ ...value, scene });
        publish();
      }
    },
  });
}
