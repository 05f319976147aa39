import type { ReactElement } from 'react';
import { FailureMessage } from '../results/Warnings';
import { useResults } from '../store/results';

export function AnalysisFailure(): ReactElement | undefined {
  const failure = useResults(({ analysis }) => analysis.failure);
  return failure && <FailureMessage failure={failure} />;
}
