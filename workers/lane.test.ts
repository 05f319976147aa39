import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Lane, PATIENCE_MS } from './lane';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A lane whose workers answer a job after `job.takes` milliseconds, unless they are ended first. */
function setUp() {
  const [workers, answers, onCrash] = [[], [], vi.fn()];
  const lane = new Lane(onCrash, (events) => {
    const solve = (job) => new Promise((resolve) => setTimeout(() => worker.open && resolve(job.name), job.takes));
    const worker = { open: true, events, solver: { solve }, close: () => (worker.open = false) };
    workers.push(worker);
    return worker;
  });
  const submit = (name, takes) =>
    lane.submit({
      perform: async (solver) => void answers.push(await solver.solve({ name, takes })),
      onAbandoned: () => answers.push(`${name} abandoned`),
    });
  return { lane, workers, answers, onCrash, submit };
}

test('of a burst it does the first and the last, on one worker', async () => {
  const { workers, answers, submit } = setUp();
  for (let k = 1; k <= 100; k++) submit(k, 10);
  await vi.runAllTimersAsync();
  expect(answers).toEqual([1, 100]);
  expect(workers.map(({ open }) => open)).toEqual([true]);
});

test('a long job is left alone until a newer one waits, and then ended', async () => {
  const { workers, answers, submit } = setUp();
  submit('long', 60_000);
  await vi.advanceTimersByTimeAsync(10 * PATIENCE_MS);
  expect(workers[0].open).toBe(true);
  submit('short', 10);
  await vi.runAllTimersAsync();
  expect(answers).toEqual(['short']);
});

test('after Stop the next job runs', async () => {
  const { lane, answers, submit } = setUp();
  submit('long', 60_000);
  submit('waiting', 10);
  lane.stop();
  submit('next', 10);
  await vi.runAllTimersAsync();
  expect(answers).toEqual(['next']);
});

test('a crashed job is tried once more, on a new worker', async () => {
  const { workers, answers, onCrash, submit } = setUp();
  submit('unlucky', 10);
  workers[0].events.onCrash();
  await vi.runAllTimersAsync();
  submit('fatal', 10);
  workers[1].events.onCrash();
  workers[2].events.onCrash();
  submit('next', 10);
  await vi.runAllTimersAsync();
  expect(answers).toEqual(['unlucky', 'fatal abandoned', 'next']);
  expect(onCrash).toHaveBeenCalledTimes(3);
});
