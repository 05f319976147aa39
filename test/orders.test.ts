import { describe, expect, test } from 'vitest';
import { errorsOf, hasExactSolution, observedOrder, refine } from '../src/engine/analysis/refinement';
import { describeScene, runnables } from './support/studies';

const ORDER_TOLERANCE = 0.15;
/** Exponential decay must gain at least this factor over the coarsest run. */
const SPECTRAL_GAIN = 1e-5;

const refined = runnables.filter(({ study }) => study.refinement?.axes.some(({ order }) => order));

// STUDY may select only studies that declare no order, and a file without a test counts as a failure.
if (refined.length === 0) test.skip('no selected study declares an order');

for (const runnable of refined) {
  const { id, refinement } = runnable.study;

  describe.each(refinement.axes.filter(({ order }) => order).map((axis) => [axis.parameter, axis]))(
    `${id} along %s`,
    (_, axis) => {
      test('has evidence for the order that it declares', () => {
        expect(axis.evidence?.length).toBeGreaterThan(0);
      });

      test.each((axis.evidence ?? []).map((scene) => [describeScene(scene), scene]))('shows it on %s', (_, scene) => {
        const ladders = [...refine(runnable, refinement, axis, scene)].at(-1);
        const exact = hasExactSolution(ladders, refinement);
        // A scene that names the method is evidence for that method alone.
        const declared = ladders.filter(
          ({ expected, current }) => expected !== undefined && (current || !scene.set?.[refinement.overlay]),
        );
        expect(declared).not.toEqual([]);
        for (const ladder of declared) {
          const errors = errorsOf(ladder, refinement, exact);
          const observed = observedOrder(
            ladder.levels.map(({ size }) => size),
            errors,
          );
          if (ladder.expected === 'spectral')
            expect(Math.min(...errors.filter(Number.isFinite)), ladder.label).toBeLessThan(SPECTRAL_GAIN * errors[0]);
          else
            expect(Math.abs(observed - ladder.expected), `${ladder.label}: ${observed}`).toBeLessThan(
              scene.tolerance ?? ORDER_TOLERANCE,
            );
        }
      });
    },
  );
}
