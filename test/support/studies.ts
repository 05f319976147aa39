import { STUDY_IDS } from '../../src/studies/catalogue';
import { loadRunnable } from '../../src/studies/runnable';

/** `STUDY=caputo-ode,random-walk npx vitest run test` narrows the generic tests to some studies. */
const ids = process.env.STUDY?.split(',') ?? STUDY_IDS;

export const runnables = await Promise.all(ids.map(loadRunnable));

/** For `describe.each`: the id, then the study and its solver. */
export const eachStudy = runnables.map((runnable) => [runnable.study.id, runnable]);

export function describeScene({ example, set = {} }) {
  const values = Object.entries(set).map(
    ([name, value]) => `${name}=${String(value).replace(/\s+/g, ' ').slice(0, 24)}`,
  );
  return [example, ...values].join(' ');
}
