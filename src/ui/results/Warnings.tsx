import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Failure } from '../../../workers/protocol';
import { useResults } from '../store/results';
import { Label } from '../text/Label';

const CAUSES: Record<Failure['cause'], string> = {
  input: 'Not solved',
  download: 'The solver could not be loaded',
  program: 'Fracscope failed on these values, which is its own fault',
};

export function FailureMessage({ failure, children }: { failure: Failure; children?: string }): ReactElement {
  return (
    <p className="message fault" role="alert">
      <CircleAlert aria-hidden />
      <span>
        {CAUSES[failure.cause]}: {failure.message.replace(/[^.?]$/, '$&.')} {children}
      </span>
    </p>
  );
}

/** What went wrong, or what to be wary of, in the result beside it. */
export function Warnings(): ReactElement {
  const warnings = useResults(({ answer }) => answer?.warnings);
  const failure = useResults((now) => now.failure);
  return (
    <div className="warnings" aria-live="polite">
      {failure && (
        <FailureMessage failure={failure}>{warnings ? 'The last good result is still shown.' : ''}</FailureMessage>
      )}
      {warnings?.map((warning, index) => (
        <p key={index} className="message warning" data-warning>
          <TriangleAlert aria-hidden />
          <span>
            <Label text={warning} />
          </span>
        </p>
      ))}
    </div>
  );
}
