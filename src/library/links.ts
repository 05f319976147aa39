import { InputError } from '../engine/input-error';
import type { Settings } from '../engine/parameter';
import { differences, resolve } from '../engine/resolve';
import type { Problem } from '../engine/study';
import { readSettings } from '../io/settings';
import { isTourLink } from '../io/tour/route';
import { loadStudy } from '../studies/catalogue';
import { refusal } from './checks';
import { checkRequest, type StudyRequest } from './request';

function refuseAny([problem]: readonly Problem[]): void {
  if (problem) throw new InputError(problem.message, problem.parameter);
}

/**
 * The request in an explorer's address, or in its part from `#`. The view (tab, camera, pinned runs) is left out.
 * Rejects with an `InputError` if any of the link is lost or invalid.
 */
export async function readLink(link: string): Promise<Required<StudyRequest>> {
  if (typeof link !== 'string' || !/#\/?[^/?]/.test(link))
    throw refusal('link', 'an address that names a study, such as #/caputo-ode', link);
  if (isTourLink(link)) throw new InputError('the link opens a tour, not one study', 'link');
  const { state, problems } = await (await import('../io/link/link')).readLink(link);
  refuseAny(problems);
  return { study: state.study, example: state.scene.example, set: state.scene.set as Settings };
}

/** The part of an address from `#` that opens a request in the explorer. It checks the values, and solves nothing. */
export async function writeLink(request: StudyRequest): Promise<string> {
  checkRequest(request);
  const study = await loadStudy(request.study);
  const { example = study.examples[0].id } = request;
  const unread: Problem[] = [];
  const set = await readSettings(study, Object.entries(request.set ?? {}), unread);
  const { values, problems } = resolve(study, { example, set });
  refuseAny([...unread, ...problems]);
  const scene = { example, set: differences(study, values) };
  const { fitsInLink, MOST_VALUE_CHARACTERS } = await import('../io/link/scene-fields');
  if (!fitsInLink(scene))
    throw new InputError(`a value in a link may have at most ${MOST_VALUE_CHARACTERS} characters`, 'set');
  const links = await import('../io/link/link');
  return links.writeLink(links.stateOf(study, scene));
}
