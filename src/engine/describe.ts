import { describeAdmitted } from './limits';
import { evaluate, type Parameter, type Slider, type Value } from './parameter';
import { belongsTo, resolve } from './resolve';
import type { Study } from './study';
import { listOf } from './wording';

export interface ParameterDescription {
  name: string;
  kind: Parameter['kind'];
  label: string;
  help: string;
  /** This, `allowed` and `slider` are as in the first example that has the parameter. */
  default: Value;
  allowed: string;
  slider?: Slider;
  options?: { id: string; label: string }[];
  /** The examples that have it, if not all do. */
  examples?: readonly string[];
}

export interface StudyDescription extends Pick<Study, 'id' | 'category' | 'title' | 'question' | 'citation'> {
  /** `defaults` holds those that differ from the parameters' own. */
  examples: { id: string; title: string; defaults: Record<string, Value> }[];
  parameters: ParameterDescription[];
  metrics: { name: string; label: string; help: string }[];
}

function describeParameter(study: Study, name: string): ParameterDescription {
  const parameter = study.parameters[name];
  const { id: example } = study.examples.find(({ id }) => belongsTo(parameter, id)) ?? study.examples[0];
  const { values } = resolve(study, { example });
  const { kind, label, examples } = parameter;
  const common = { name, kind, label, help: evaluate(parameter.help, values), default: values[name], examples };
  switch (parameter.kind) {
    case 'number':
      return {
        ...common,
        allowed: describeAdmitted(parameter, values),
        slider: parameter.slider && evaluate(parameter.slider, values),
      };
    case 'choice': {
      const options = parameter.options.map(({ id, label }) => ({ id, label }));
      return {
        ...common,
        allowed: listOf(
          options.map(({ id }) => id),
          'or',
        ),
        options,
      };
    }
    case 'formula':
      return {
        ...common,
        allowed: `a formula in ${parameter.variables.join(', ')}${parameter.optional ? ', or nothing' : ''}`,
      };
    case 'table':
      return { ...common, allowed: `a table of ${parameter.columns.join(', ')}` };
  }
}

/** A study as plain data, for the command line, the library and the reference. */
export function describeStudy(study: Study): StudyDescription {
  const { id, category, title, question, citation } = study;
  const parameters = Object.keys(study.parameters).map((name) => describeParameter(study, name));
  const examples = study.examples.map((example) => {
    const { values } = resolve(study, { example: example.id });
    const own = parameters.filter(
      ({ name, default: usual }) => belongsTo(study.parameters[name], example.id) && values[name] !== usual,
    );
    return {
      id: example.id,
      title: example.title,
      defaults: Object.fromEntries(own.map(({ name }) => [name, values[name]])),
    };
  });
  const metrics = Object.entries(study.metrics).map(([name, { label, help }]) => ({ name, label, help }));
  return { id, category, title, question, citation, examples, parameters, metrics };
}
