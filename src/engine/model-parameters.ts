import type { NumberSpec } from './common-parameters';
import type { NumberParameter } from './parameter';

/** The domain is part of the statement of a problem, and is folded away with its formulas. */
const DOMAIN = { kind: 'number', group: 'problem' } as const;

const END_LABELS = { x: { Min: 'Left end', Max: 'Right end' }, y: { Min: 'Lower end', Max: 'Upper end' } };

/** `alpha`, open. */
export function timeOrderParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'model',
    label: 'Time order',
    symbol: String.raw`\alpha`,
    help: 'Of the Caputo derivative; 1 is classical.',
    open: true,
    ...spec,
  };
}

/** `beta`, open. */
export function spaceOrderParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'model',
    label: 'Space order',
    symbol: String.raw`\beta`,
    help: 'Of the Riesz derivative; 2 is classical.',
    open: true,
    ...spec,
  };
}

/** `T`. */
export function finalTimeParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return { kind: 'number', group: 'model', label: 'Final time', symbol: 'T', help: 'When the run ends.', ...spec };
}

/** `c`, open, which has no meaning until a formula names it. */
export function freeConstantParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'model',
    label: 'Free constant',
    symbol: 'c',
    help: 'A number that your formulas may use.',
    open: true,
    ...spec,
  };
}

/** `length`, of a domain that starts at 0. */
export function lengthParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return { ...DOMAIN, label: 'Length', symbol: 'L', help: 'The domain runs from 0 to here.', ...spec };
}

/** `halfWidth`, of a domain that is centred on 0. */
export function halfWidthParameter<V>(spec: NumberSpec<V>): NumberParameter<V> {
  return { ...DOMAIN, label: 'Half-width', symbol: 'a', help: 'The domain runs from −a to a.', ...spec };
}

/** `xMin` or `yMin`. */
export function lowerEndParameter<V>(axis: 'x' | 'y', spec: NumberSpec<V>): NumberParameter<V> {
  return {
    ...DOMAIN,
    label: END_LABELS[axis].Min,
    symbol: String.raw`${axis}_{\min}`,
    help: `Where the domain starts in ${axis}.`,
    ...spec,
  };
}

/** `xMax` or `yMax`. */
export function upperEndParameter<V>(axis: 'x' | 'y', spec: NumberSpec<V>): NumberParameter<V> {
  return {
    ...DOMAIN,
    label: END_LABELS[axis].Max,
    symbol: String.raw`${axis}_{\max}`,
    help: `Where the domain ends in ${axis}.`,
    ...spec,
  };
}
