import type { ComponentProps, ReactElement } from 'react';
import type { Span } from '../../formula/formula-error';

interface Props extends ComponentProps<'textarea'> {
  value: string;
  mark?: Span;
}

/** A text field over an unseen copy of its text. The copy gives it its height, and carries the mark. */
export function MarkedField({ mark, ...field }: Props): ReactElement {
  const { value } = field;
  return (
    <div className="marked-field">
      <div aria-hidden>
        {value.slice(0, mark?.start)}
        {mark && <mark>{value.slice(mark.start, mark.end) || (mark.start >= value.length && ' ')}</mark>}
        {mark && value.slice(mark.end)}{' '}
      </div>
      <textarea rows={1} autoComplete="off" autoCapitalize="off" autoCorrect="off" spellCheck={false} {...field} />
    </div>
  );
}
