import type { ReactElement } from 'react';
import type { Series } from '../../engine/figure';
import { Label } from '../text/Label';
import { styleOf, type Palette } from './palette';

const DASHES = { solid: undefined, dash: '5 3', dot: '1.5 2.5' };

/** In the order of the plot's marker shapes. */
const MARKER_PATHS = [
  'M5.5 6a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  'M6 2h8v8H6z',
  'M10 .5l5.5 5.5-5.5 5.5L4.5 6z',
  'M10 1l5.5 9h-11z',
  'M10 11l5.5-9h-11z',
  'M10 .5l1.4 3.9h4.1l-3.3 2.6 1.2 4L10 8.6 6.6 11l1.2-4-3.3-2.6h4.1z',
  'M10 1l4.3 2.5v5L10 11 5.7 8.5v-5z',
  'M8.3 1h3.4v3.3H15v3.4h-3.3V11H8.3V7.7H5V4.3h3.3z',
  'M6 2h8l-8 8h8z',
];

function Swatch({ series, palette }: { series: Series; palette: Palette }): ReactElement {
  const { colour, dash, width, draw, opacity } = styleOf(series, palette);
  const ring = series.colour === undefined && series.role === 'result';
  return (
    <svg viewBox="0 0 20 12" aria-hidden opacity={opacity} fill={colour}>
      {(draw === 'band' || draw === 'bars') && (
        <rect x="2" y="1.5" width="16" height="9" rx="1" fillOpacity={0.25} stroke={colour} />
      )}
      {(draw === 'line' || draw === 'steps' || draw === 'both') && (
        <path d="M0 6h20" stroke={colour} strokeWidth={width} strokeDasharray={DASHES[dash]} />
      )}
      {(draw === 'points' || draw === 'both') && <circle cx="10" cy="6" r="2.8" />}
      {draw === 'marker' && (
        <path
          d={MARKER_PATHS[(series.colour ?? 0) % MARKER_PATHS.length]}
          {...(ring && { fill: 'none', stroke: colour, strokeWidth: 2 })}
        />
      )}
    </svg>
  );
}

interface Props {
  series: readonly Series[];
  palette: Palette;
  /** With these, a click on an entry switches its series off and on. */
  hidden?: readonly string[];
  onToggle?(label: string): void;
}

/** Drawn by the page, not by Plotly: it wraps instead of covering the curves, and costs a redraw nothing. */
export function Legend({ series, palette, hidden = [], onToggle }: Props): ReactElement | null {
  const listed = new Map(
    series
      .filter(({ unlisted }) => !unlisted)
      .toSorted((a, b) => Number('ghost' in a) - Number('ghost' in b))
      .map((entry) => [entry.label, entry]),
  );
  if (listed.size === 0 || series.length === 1) return null;
  return (
    <ul className="legend" aria-label="Key">
      {[...listed].map(([label, entry]) => {
        const key = (
          <>
            <Swatch series={entry} palette={palette} />
            <span>
              <Label text={label} />
            </span>
          </>
        );
        return (
          <li key={label}>
            {onToggle ? (
              <button type="button" aria-pressed={!hidden.includes(label)} onClick={() => onToggle(label)}>
                {key}
              </button>
            ) : (
              <span>{key}</span>
            )}
          </li>
        );
      })}
    </ul>
  );
}
