import type { ReactElement } from 'react';
import { readSettings } from '../../io/settings';
import type { Problem } from '../../engine/study';
import { change, refuse } from '../store/actions';
import { explorer } from '../store/explorer';
import { notifyOfFailedDownload } from '../store/notices';
import { fieldAttributes } from './Control';
import { useControlMessage } from './use-control-message';
import { useDraft } from './use-draft';

const BOX_CHARACTERS = 9;

/** In a form that can be typed, with as many digits as the box has room for. */
function boxText(value: number): string {
  const extreme = value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e9);
  const texts = [9, 8, 7, 6, 5, 4, 3].map((digits) => {
    const rounded = Number(value.toPrecision(digits));
    return extreme ? rounded.toExponential().replace('e+', 'e') : String(rounded);
  });
  return (
    texts.find((text) => text.length <= (Number.isInteger(value) ? BOX_CHARACTERS : BOX_CHARACTERS - 1)) ??
    texts[texts.length - 1]
  );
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
