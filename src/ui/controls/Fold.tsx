import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';

interface Props {
  title: string;
  /** The fold opens by itself whenever this becomes true. */
  wanted: boolean;
  /** How many of its values differ from their defaults. */
  changed: number;
  children: ReactNode;
}

export function Fold({ title, wanted, changed, children }: Props): ReactElement {
  const [{ open, wasWanted }, setFold] = useState({ open: wanted, wasWanted: wanted });
  if (wanted !== wasWanted) setFold({ open: open || wanted, wasWanted: wanted });
  return (
    <details
      className="fold"
      open={open}
      onToggle={({ currentTarget }) => setFold({ open: currentTarget.open, wasWanted })}
    >
      <summary>
        <ChevronRight aria-hidden />
        {title}
        {changed > 0 && <span className="badge">{changed} changed</span>}
      </summary>
      {children}
    </details>
  );
}
