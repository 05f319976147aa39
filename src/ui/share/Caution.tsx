import { TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export function Caution({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="message warning">
      <TriangleAlert aria-hidden />
      <span>{children}</span>
    </p>
  );
}
