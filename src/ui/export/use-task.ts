import { useEffect, useRef, useState } from 'react';

export interface Task {
  busy: boolean;
  /** Why the last piece of work failed. */
  fault?: string;
  start(work: (signal: AbortSignal) => Promise<void> | void): void;
}

/** Work that a button starts. It is aborted by the next, and when its component goes. */
export function useTask(): Task {
  const [progress, setProgress] = useState<Omit<Task, 'start'>>({ busy: false });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  async function perform(work: Parameters<Task['start']>[0]): Promise<void> {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    setProgress({ busy: true });
    let fault: string | undefined;
    try {
      await work(signal);
    } catch (error) {
      fault = error instanceof Error ? error.message : String(error);
    }
    if (!signal.aborted) setProgress({ busy: false, fault });
  }
  return { ...progress, start: (work) => void perform(work) };
}
