import type { ReactElement } from 'react';
import { useExplorer } from '../store/explorer';

export function Citation(): ReactElement | undefined {
  const citation = useExplorer(({ study }) => study.citation);
  return (
    citation && (
      <p className="citation">
        {citation.text}{' '}
        {citation.doi && (
          <a href={`https://doi.org/${citation.doi}`} target="_blank" rel="noreferrer">
            doi:{citation.doi}
          </a>
        )}
      </p>
    )
  );
}
