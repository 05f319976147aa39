import type { ReactElement } from 'react';
import { readSettings } from '../../io/settings';
import type { Problem } from '../../engine/study';
import { change, refuse } from '../store/actions';
import { explorer } from '../store/explorer';
import { notifyOfFailedDownload } from '../store/notices';
import { fieldAttributes } from './Control';
import { useControlMessage } from './use-control-message';
import { useDraft } from './use-draft';

/** Short enough for the box, and in a form that can be typed. */
export function boxText(value: number): string {
  const rounded =
    Number.isInteger(value) && Math.abs(value) < 1e8
      ? value
      : Number(value.toPrecision(Math.abs(value) < 1e-3 || Math.abs(value) >= 1e8 ? 4 : 6));
  const extreme = rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e8);
  return extreme ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

async function submit(name: string, text: string): Promise<boolean> {
  const problems: Problem[] = [];
  const settings = await readSettings(explorer().study, [[name, text]], problems).catch(notifyOfFailedDownload);
  if (problems.length > 0) refuse(problems[0]);
  return settings !== undefined && problems.length === 0 && change(settings);
}

export function NumberBox({ name, value }: { name: string; value: number | undefined }): ReactElement {
  const draft = useDraft(value === undefined ? '' : boxText(value), (text) => submit(name, text));
  return (
    <input
      type="text"
      className="number-box"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      title={value === undefined ? undefined : String(value)}
      {...fieldAttributes(name, useControlMessage(name))}
      {...draft}
    />
  );
}
