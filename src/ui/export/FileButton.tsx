import type { LucideIcon } from 'lucide-react';
import { useRef, type ReactElement } from 'react';

interface Props {
  icon: LucideIcon;
  label: string;
  accept?: string;
  onFile(file: File): void;
}

export function FileButton({ icon: Icon, label, accept, onFile }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" onClick={() => input.current?.click()}>
        <Icon aria-hidden /> {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Lets the same file be chosen again once it has been mended.
          target.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}
