/** All that the package exports. These names are permanent once released. */
export { InputError } from '../engine/input-error';
export { readLink, writeLink } from './links';
export { factorMatrix } from './matrix';
export { mittagLeffler } from './mittag-leffler';
export { describeStudy, listStudies, runStudy } from './studies';

export type { StudyDescription } from '../engine/describe';
export type { Figure } from '../engine/figure';
export type { FactoredMatrix, RegularisedSolution } from './matrix';
export type { Complex } from './mittag-leffler';
export type { RegularisationOptions } from './regularisation-options';
export type { StudyRequest } from './request';
export type { Report as StudyReport } from './solve-request';
export type { StudySummary } from './studies';
