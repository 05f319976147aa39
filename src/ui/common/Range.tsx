import type { ComponentProps, CSSProperties, ReactElement } from 'react';

interface Props extends ComponentProps<'input'> {
  min: number;
  max: number;
  value: number;
  onValue(value: number): void;
}

/** A native slider whose track is filled up to the thumb. */
export function Range({ onValue, ...input }: Props): ReactElement {
  const style = { '--share': (input.value - input.min) / (input.max - input.min || 1) } as CSSProperties;
  return <input type="range" style={style} onChange={(event) => onValue(event.target.valueAsNumber)} {...input} />;
}
