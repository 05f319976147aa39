import { Pin, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { pinScene, resetExample } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { Label } from '../text/Label';
import { metricText } from './metric-text';
import { Pins } from './Pins';
import './results.css';

const HEADLINE_DIGITS = 4;
const FOLDED_DIGITS = 8;

/** The named metrics of the last answer. */
export function MetricList({
  names,
  digits = HEADLINE_DIGITS,
}: {
  names: readonly string[];
  digits?: number;
}): ReactElement {
  const definitions = useExplorer(({ study }) => study.metrics);
  const metrics = useResults(({ answer }) => answer?.metrics) ?? {};
  return (
    <dl className="metric-list">
      {names.map((name) => (
        <div key={name} title={`${definitions[name].help} ${metrics[name]}`}>
          <dt>
            <Label text={definitions[name].label} />
          </dt>
          <dd data-metric={name} data-value={metrics[name]}>
            {metricText(definitions[name], metrics[name], digits)}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The names of the last answer's metrics: those that stand by the figure, and the rest. */
export function useMetricNames(): { headline: string[]; folded: string[] } {
  const definitions = useExplorer(({ study }) => study.metrics);
  const names = Object.keys(useResults(({ answer }) => answer?.metrics) ?? {}).filter((name) => name in definitions);
  const marked = names.filter((name) => definitions[name].headline);
  const headline = marked.length > 0 ? marked : names.slice(0, 3);
  return { headline, folded: names.filter((name) => !headline.includes(name)) };
}

export function Metrics(): ReactElement {
  const { headline, folded } = useMetricNames();
  const solved = useResults(({ answer, failure }) => answer !== undefined && failure === undefined);
  return (
    <section className="metrics" aria-label="Results">
      <div className="metrics-line">
        <MetricList names={headline} />
        <div className="metric-actions">
          <button
            type="button"
            className="button"
            disabled={!solved}
            title="Keep these curves, to compare with what comes next"
            onClick={pinScene}
          >
            <Pin aria-hidden /> Pin
          </button>
          <button type="button" className="button" title="Back to this example’s defaults" onClick={resetExample}>
            <RotateCcw aria-hidden /> Reset
          </button>
        </div>
      </div>
      <Pins headline={headline} />
      {folded.length > 0 && (
        <details className="more-metrics">
          <summary>More numbers</summary>
          <MetricList names={folded} digits={FOLDED_DIGITS} />
        </details>
      )}
    </section>
  );
}
