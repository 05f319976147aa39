import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { formulaConstants } from '../../engine/formula-scope';
import { evaluate, type FormulaParameter, type Settings } from '../../engine/parameter';
import type { TexScope } from '../../formula/tex';
import '../formula/formula.css';
import { FormulaNames } from '../formula/FormulaNames';
import { FormulaPreview } from '../formula/FormulaPreview';
import { MarkedField } from '../formula/MarkedField';
import { loadParser, useParser } from '../formula/parser';
import { useUnfolded } from '../formula/use-unfolded';
import { change, refuse } from '../store/actions';
import { explorer, useExplorer } from '../store/explorer';
import { Control, fieldAttributes, type ControlProps } from './Control';
import { useControlMessage } from './use-control-message';
import { useDraft } from './use-draft';

/** A formula that does not parse stays in its field and out of the state, so the other controls go on working. */
async function submit(name: string, text: string, scope: TexScope): Promise<boolean> {
  const { study } = explorer();
  const typeset = useParser.getState().typeset ?? (await loadParser());
  if (study !== explorer().study) return false;
  const fault = typeset?.(text, scope).fault;
  if (fault) refuse({ parameter: name, message: `${name}: ${fault.message}` });
  return !fault && change({ [name]: text });
}

export function FormulaControl({ name, parameter }: ControlProps<FormulaParameter<Settings>>): ReactElement {
  const study = useExplorer((now) => now.study);
  const complex = useExplorer(({ values }) => evaluate(parameter.complex ?? false, values));
  const scope = useMemo(
    () => ({ variables: parameter.variables, constants: formulaConstants(study, parameter), complex }),
    [study, parameter, complex],
  );
  const draft = useDraft(
    useExplorer(({ values }) => String(values[name])),
    (text) => submit(name, text, scope),
  );
  const message = useControlMessage(name);

  const field = useRef<HTMLTextAreaElement>(null);
  const unfolded = useUnfolded(field);
  useEffect(() => void (unfolded && loadParser()), [unfolded]);
  const typeset = useParser((parser) => (unfolded ? parser.typeset : undefined));
  const { tex, fault } = useMemo(() => typeset?.(draft.value, scope) ?? {}, [typeset, draft.value, scope]);
  const reported = fault !== undefined && message?.endsWith(fault.message);

  return (
    <Control name={name} parameter={parameter}>
      <MarkedField
        ref={field}
        mark={fault?.span}
        enterKeyHint="done"
        placeholder={parameter.optional ? 'none' : undefined}
        onInput={() => explorer().refusal?.parameter === name && refuse(undefined)}
        {...fieldAttributes(name, message)}
        {...draft}
      />
      {draft.value.trim() !== '' && !reported && <FormulaPreview tex={tex} fault={fault} />}
      {unfolded && <FormulaNames {...scope} />}
    </Control>
  );
}
