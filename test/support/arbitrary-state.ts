import fc from 'fast-check';
import { salvage } from '../../src/engine/edit';
import { resolve } from '../../src/engine/resolve';
import { sliderStops } from '../../src/engine/slider';
import { tabsOf } from '../../src/engine/tabs';
import { PARTS } from '../../src/engine/view';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const numbers = (length) => fc.array(finite, { minLength: length, maxLength: length });
const text = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.string({ minLength: 150, maxLength: 400 }),
  fc.constantFrom('sin(x)', '1.', 'a&b=c#d+%', '<x>', '"x"', 'x)'),
);

function arbitraryValue(parameter, values) {
  if (parameter.kind === 'choice') return fc.constantFrom(...parameter.options.map(({ id }) => id));
  if (parameter.kind !== 'number') return text;
  const stops = sliderStops(parameter, values);
  return stops.length === 0
    ? finite
    : fc.oneof(fc.constantFrom(...stops), fc.double({ min: stops[0], max: stops.at(-1), noNaN: true }));
}

function arbitraryScene(study) {
  return fc.oneof(
    ...study.examples.map(({ id: example }) => {
      const { values } = resolve(study, { example });
      const fields = Object.entries(study.parameters).map(([name, parameter]) => [
        name,
        arbitraryValue(parameter, values),
      ]);
      return some(Object.fromEntries(fields)).map((set) => salvage(study, { example, set }).scene);
    }),
  );
}

/** Any valid state of a study: values of every kind, a view and pins. */
export function arbitraryState(study) {
  const scene = arbitraryScene(study);
  const figureId = fc.constantFrom('solution', 'l-curve', 'constructor');
  const figure = some({
    draw: fc.constantFrom('surface', 'heatmap', 'table'),
    part: fc.constantFrom(...PARTS),
    yScale: fc.constantFrom('linear', 'log'),
    camera: numbers(9),
    xRange: numbers(2),
  });
  const view = fc.record(
    {
      tab: fc.constantFrom(...tabsOf(study)),
      figures: fc.dictionary(
        figureId,
        fc.tuple(figure, fc.nat(500)).map(([rest, frame]) => ({ ...rest, frame })),
        { noNullPrototype: true },
      ),
      pins: fc.array(scene, { maxLength: 2 }),
      mode: fc.constantFrom('present', 'embed'),
      metric: fc.constantFrom(...Object.keys(study.metrics)),
      enlarge: figureId,
      sliders: fc.subarray(Object.keys(study.parameters)),
    },
    { requiredKeys: ['tab', 'figures', 'pins'], noNullPrototype: true },
  );
  return fc.record({ study: fc.constant(study.id), scene, view }, { noNullPrototype: true });
}
