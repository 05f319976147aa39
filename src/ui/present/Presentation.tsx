import { useEffect, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { Equation } from '../app/Equation';
import { Main } from '../app/Main';
import { Scrollable } from '../common/Scrollable';
import { ParameterControl } from '../controls/ParameterControl';
import { MetricList, useMetricNames } from '../results/Metrics';
import { useExplorer } from '../store/explorer';
import { Narration } from '../tours/Narration';
import { usePlace } from '../tours/place';
import { Stepper } from '../tours/Stepper';
import { Chooser } from './Chooser';
import { MOST_FIGURES, useChosenControls, USUAL_CONTROLS } from './chosen';
import { exitFullScreen, watchFullScreenEscape } from './full-screen';
import { isAnythingOpen } from './key-help';
import './present.css';
import { stopPresenting } from './presenting';
import { Stage } from './Stage';
import { StageActivity } from './StageActivity';
import { Tools } from './Tools';
import { usePresenterKeys } from './use-presenter-keys';
import { useWindowSize } from './use-window-size';

/** The slide is designed at this size, and all of it is scaled to any other. */
const SLIDE = { width: 1280, height: 720, plotScale: 1.5 };

/** Scaled down further it could not be read, so it becomes one scrolling column. */
const SMALLEST_ZOOM = 0.68;

function Dock(): ReactElement {
  const parameters = useExplorer(({ study }) => study.parameters);
  const names = useChosenControls(USUAL_CONTROLS);
  const { headline } = useMetricNames();
  return (
    <Scrollable label="Controls and results" className="dock">
      <div className="stage-controls">
        {names.map((name) => (
          <ParameterControl key={name} name={name} parameter={parameters[name]} />
        ))}
      </div>
      <MetricList names={headline} digits={3} />
    </Scrollable>
  );
}

/** Leaving the full screen leaves the presentation, and the other way round. */
function useFullScreenLink(): void {
  useEffect(() => {
    const unwatch = watchFullScreenEscape(() => isAnythingOpen() || stopPresenting());
    return () => {
      unwatch();
      exitFullScreen();
    };
  }, []);
}

export default function Presentation(): ReactElement {
  const { id, title, question } = useExplorer(({ study }) => study);
  const place = usePlace((now) => now.place);
  const scene = place?.tour.scenes[place.index];
  const [choosing, setChoosing] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const { width, height } = useWindowSize();
  const zoom = Math.min(width / SLIDE.width, height / SLIDE.height);
  const slide = zoom >= SMALLEST_ZOOM;
  const scale = slide ? ({ '--zoom': zoom, '--plot-scale': zoom * SLIDE.plotScale } as CSSProperties) : undefined;
  usePresenterKeys(() => setChoosing(true));
  useFullScreenLink();
  useEffect(() => heading.current?.focus(), []);
  useEffect(() => void window.scrollTo(0, 0), [scene]);
  return (
    <div className={`presentation ${slide ? 'slide' : 'handout'} ${place ? 'touring' : ''}`} style={scale}>
      <Main className="present-main">
        <div className="present-heading">
          <h1 ref={heading} tabIndex={-1} aria-live="polite">
            {scene?.title || question}
          </h1>
          <Equation />
        </div>
        {scene && <Narration scene={scene} />}
        <Stage key={`stage ${id}`} usual={MOST_FIGURES} most={MOST_FIGURES} />
        <Dock key={`dock ${id}`} />
        <StageActivity />
      </Main>
      <footer className="present-bar">
        <p className="present-name">{place?.tour.title || title}</p>
        {place && <Stepper place={place} />}
        <Tools onChoose={() => setChoosing(true)} />
      </footer>
      {choosing && <Chooser onClose={() => setChoosing(false)} />}
    </div>
  );
}
