import { formatNumber } from '../../engine/format';
import type { Parameter, Value } from '../../engine/parameter';
import { findExample, isShown, resolve } from '../../engine/resolve';
import type { Study } from '../../engine/study';
import type { State } from '../../engine/view';
import { GREEK_NAMES } from '../../formula/names';

const MOST_DIFFERENCES = 2;
/** Categorical colours that the result's own blue is not mistaken for. */
const PIN_COLOURS = [3, 4, 6, 2, 7, 1];

export const pinColour = (index: number): number => PIN_COLOURS[index % PIN_COLOURS.length];

/** The symbol if it is a single letter, and otherwise the name. */
function shortName({ symbol, label }: Parameter): string {
  if (typeof symbol !== 'string') return label;
  return /^[a-zA-Z]$/.test(symbol)
    ? symbol
    : ([...GREEK_NAMES].find(([, name]) => symbol === `\\${name}`)?.[0] ?? label);
}

function describe(parameter: Parameter, value: Value): string {
  if (parameter.kind === 'number') return `${shortName(parameter)} = ${formatNumber(Number(value))}`;
  if (parameter.kind === 'choice') return parameter.options.find(({ id }) => id === value)?.label ?? parameter.label;
  return `${value === '' ? 'no' : 'other'} ${parameter.label.toLowerCase()}`;
}

/** Names a pinned run by how it differs from the current one. */
export function pinLabel(study: Study, { scene, view }: State, index: number): string {
  const pin = view.pins[index];
  const [theirs, ours] = [resolve(study, pin).values, resolve(study, scene).values];
  const set = pin.example === scene.example ? { ...scene.set, ...pin.set } : pin.set;
  const differing = Object.entries(study.parameters).filter(
    ([name, parameter]) => name in set && theirs[name] !== ours[name] && isShown(parameter, theirs),
  );
  const parts = [
    ...(pin.example === scene.example ? [] : [findExample(study, pin.example).title]),
    ...differing.map(([name, parameter]) => describe(parameter, theirs[name])),
  ];
  return `Pin ${index + 1}${parts.length > 0 ? ': ' : ''}${parts.slice(0, MOST_DIFFERENCES).join(', ')}${parts.length > MOST_DIFFERENCES ? ', …' : ''}`;
}
