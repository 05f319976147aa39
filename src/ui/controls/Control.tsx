import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { evaluate, type Parameter } from '../../engine/parameter';
import { useExplorer } from '../store/explorer';
import { Label } from '../text/Label';
import { Tex } from '../text/Tex';
import { useControlMessage } from './use-control-message';

export interface ControlProps<P extends Parameter = Parameter> {
  name: string;
  parameter: P;
}

/** The attributes that tie a field to its control's label, help and message. */
export function fieldAttributes(name: string, message: string | undefined): object {
  return {
    id: `field-${name}`,
    'aria-invalid': message !== undefined,
    'aria-describedby': `${message ? `message-${name} ` : ''}help-${name}`,
  };
}

interface Props extends ControlProps {
  /** Stands on the label's line. */
  beside?: ReactNode;
  children?: ReactNode;
}

/** What every control has: a symbol, a name, a line of help, and room for a message. */
export function Control({ name, parameter, beside, children }: Props): ReactElement {
  const symbol = useExplorer(({ values }) => evaluate(parameter.symbol ?? '', values));
  const help = useExplorer(({ values }) => evaluate(parameter.help, values));
  const spotlit = useExplorer(({ prompt }) => prompt?.focus === name);
  const message = useControlMessage(name);
  const wrapper = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (spotlit) wrapper.current?.scrollIntoView({ block: 'nearest' });
  }, [spotlit]);
  return (
    <div ref={wrapper} className={`control ${parameter.kind}-control ${spotlit ? 'spotlit' : ''}`} data-param={name}>
      <div className="control-line">
        <label htmlFor={`field-${name}`}>
          {symbol && (
            <span className="symbol" aria-hidden>
              <Tex tex={symbol} />
            </span>
          )}
          <span>
            <Label text={parameter.label} />
          </span>
        </label>
        {beside}
      </div>
      {children}
      {message && (
        <p id={`message-${name}`} role="alert" className="control-message">
          {message}
        </p>
      )}
      <p id={`help-${name}`} className="help">
        <Label text={help} />
      </p>
    </div>
  );
}
