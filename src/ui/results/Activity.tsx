import { Play, Square } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { LONG_SECONDS } from '../../engine/cost';
import { describeDuration } from '../../engine/wording';
import { restartAnalysis } from '../store/analysing';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { expectedSeconds, solve, stop } from '../store/solving';
import './results.css';
import { useLongWait } from './use-long-wait';

function Bar({ children, action, perform }: { children: ReactNode; action: string; perform(): void }): ReactElement {
  const Icon = action === 'Stop' ? Square : Play;
  return (
    <div className="activity" role="status">
      {children}
      <button type="button" className={`button ${action === 'Stop' ? '' : 'primary'}`} onClick={perform}>
        <Icon aria-hidden /> {action}
      </button>
    </div>
  );
}

/** Progress and Stop for a long run, and the way to start one that is stopped or has not been agreed to. */
export function Activity(): ReactElement | null {
  const phase = useResults((now) => now.phase);
  const progress = useResults((now) => now.progress);
  const analysis = useResults((now) => now.analysis.phase);
  const seconds = useExplorer((now) => (phase === 'done' ? 0 : expectedSeconds(now)));
  const waiting = useLongWait();
  if (phase === 'awaiting-consent') {
    return (
      <Bar action="Run it" perform={solve}>
        This asks for a long run: about {describeDuration(seconds)}. Start it, or lower the grid sizes first.
      </Bar>
    );
  }
  if (phase === 'stopped' || analysis === 'stopped') {
    return (
      <Bar action="Run again" perform={phase === 'stopped' ? solve : restartAnalysis}>
        Stopped. {phase === 'stopped' ? 'What is shown is not for the current values.' : 'Not all the runs were made.'}
      </Bar>
    );
  }
  if (waiting === undefined) return null;
  return (
    <Bar action="Stop" perform={stop}>
      {waiting === 'analysis'
        ? 'Filling in'
        : seconds > LONG_SECONDS
          ? `A long run: about ${describeDuration(seconds)}`
          : 'Solving'}
      <progress aria-label="Progress" value={waiting === 'solution' ? progress : undefined} />
    </Bar>
  );
}
