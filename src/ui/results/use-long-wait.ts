import { useEffect, useState } from 'react';
import { useResults } from '../store/results';

/** Shorter waits pass unremarked, so that nothing flickers under a slider. */
const NOTICEABLE_MS = 400;

/** What the reader has been waiting for a noticeable time, if anything. Each answer starts the clock again. */
export function useLongWait(): 'solution' | 'analysis' | undefined {
  const awaited = useResults(({ phase, analysis }) =>
    phase === 'working' ? 'solution' : phase === 'done' && analysis.phase === 'working' ? 'analysis' : undefined,
  );
  const answer = useResults((now) => now.answer);
  const [long, setLong] = useState(false);
  useEffect(() => {
    if (!awaited) return;
    const timer = setTimeout(() => setLong(true), NOTICEABLE_MS);
    return () => {
      clearTimeout(timer);
      setLong(false);
    };
  }, [awaited, answer]);
  return long ? awaited : undefined;
}
