import { InputError } from '../engine/input-error';
import type { Study } from '../engine/study';
import { unknownName } from '../engine/unknown-name';

/** The folders beside this file, in the order of the gallery. The first one is the landing page. */
export const STUDY_IDS: readonly string[] = [
  'anomalous-diffusion',
  'mittag-leffler',
  'random-walk',
  'caputo-ode',
  'variable-order-diffusion',
  'distributed-ldg',
  'legendre-collocation',
  'advection-dispersion',
  'reproducing-kernel',
  'hadamard-integral',
  'interval-inequalities',
  'coupled-schrodinger',
  'time-schrodinger',
  'schrodinger-pseudospectral',
  'source-landweber',
  'integral-equation',
  'sphere-source',
  'wave-initial-value',
  'elliptic-boundary',
  'riesz-feller-backward',
  'time-source',
  'riesz-feller-nonlinear',
  'nonlinear-initial-value',
  'order-weight',
];

export async function loadStudy(id: string): Promise<Study> {
  if (!STUDY_IDS.includes(id)) throw new InputError(unknownName('study', id, STUDY_IDS), 'study');
  const module: { study: Study } = await import(`./${id}/definition.ts`);
  return module.study;
}

export function loadAllStudies(): Promise<Study[]> {
  return Promise.all(STUDY_IDS.map(loadStudy));
}
