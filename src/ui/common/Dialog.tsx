import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react';
import './dialog.css';
import { IconButton } from './IconButton';

interface Props {
  title: string;
  onClose(): void;
  className?: string;
  /** Stands beside the title. */
  tools?: ReactNode;
  children: ReactNode;
}

/** A modal that is open for as long as it is mounted. An element marked `data-autofocus` takes the focus. */
export function Dialog({ title, onClose, className = '', tools, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    // On a touch screen that would bring up a keyboard over the dialog.
    if (!matchMedia('(pointer: coarse)').matches)
      dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => void (opener instanceof HTMLElement && opener.focus());
  }, []);
  return (
    <dialog
      ref={dialog}
      className={`dialog ${className}`}
      aria-labelledby={titleId}
      onClose={(event) => event.target === event.currentTarget && onClose()}
      onPointerDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <header>
        <h2 id={titleId}>{title}</h2>
        {tools}
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}
