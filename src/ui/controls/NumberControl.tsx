import { Dices } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { evaluate, type NumberParameter, type Settings } from '../../engine/parameter';
import { sliderStops } from '../../engine/slider';
import { IconButton } from '../common/IconButton';
import { change } from '../store/actions';
import { explorer, useExplorer } from '../store/explorer';
import { useResults } from '../store/results';
import { Control, type ControlProps } from './Control';
import { NumberBox } from './NumberBox';
import { Slider } from './Slider';
import { SweepButton } from './SweepButton';

/** The stops are worked out again only when what they depend on has changed, not at every move of another slider. */
function useStops(parameter: NumberParameter<Settings>): readonly number[] {
  const shape = useExplorer(({ values }) =>
    JSON.stringify(
      [parameter.slider, parameter.limits, parameter.whole].map((part) => evaluate<unknown, Settings>(part, values)),
    ),
  );
  return useMemo(() => (shape ? sliderStops(parameter, explorer().values) : []), [parameter, shape]);
}

export function NumberControl({ name, parameter }: ControlProps<NumberParameter<Settings>>): ReactElement {
  const { automatic, label, dice, slider } = parameter;
  const own = useExplorer(({ values }) => Number(values[name]));
  const ruled = useExplorer(({ values }) => automatic?.when(values) ?? false);
  const chosen = useResults(({ answer }) => automatic && answer?.metrics[automatic.metric]);
  const value = ruled ? chosen : own;
  const moving = { name, label, stops: useStops(parameter), value: value ?? own };
  const beside = (
    <>
      {ruled && (
        <span className="badge" title="The rule chooses this value. Move the slider to take over.">
          auto
        </span>
      )}
      <NumberBox name={name} value={value} />
    </>
  );
  return (
    <Control name={name} parameter={parameter} beside={beside}>
      {slider && moving.stops.length > 0 && (
        <div className="slider-line">
          <Slider {...moving} />
          {dice ? (
            <IconButton icon={Dices} label="Another draw" onClick={() => change({ [name]: own + 1 })} />
          ) : (
            <SweepButton {...moving} />
          )}
        </div>
      )}
    </Control>
  );
}
